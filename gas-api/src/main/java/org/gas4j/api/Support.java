package org.gas4j.api;

/** A set of values: an interval of real numbers, or of integers. Its {@code toString} is a rule. */
public final class Support {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** All finite numbers. */
  public static final Support REAL = between(-INFINITY, INFINITY);

  /** The numbers above zero. */
  public static final Support POSITIVE = between(0, INFINITY);

  /** Zero and the numbers above it. */
  public static final Support NON_NEGATIVE = new Support(0, INFINITY, true, false);

  /** The numbers strictly between zero and one. */
  public static final Support UNIT_INTERVAL = between(0, 1);

  /** 0, 1, 2 and so on. */
  public static final Support COUNTS = integers(0, INFINITY);

  /** All integers. */
  public static final Support INTEGERS = integers(-INFINITY, INFINITY);

  private final double lower;
  private final double upper;
  private final boolean closed;
  private final boolean discrete;

  private Support(double lower, double upper, boolean closed, boolean discrete) {
    if (!(lower < upper)) {
      throw new InvalidInputException(
          "support from " + lower + " to " + upper + ": the lower end must be below the upper");
    }
    this.lower = lower;
    this.upper = upper;
    this.closed = closed;
    this.discrete = discrete;
  }

  /** Returns the real numbers strictly between two ends, which may be infinite. */
  public static Support between(double lower, double upper) {
    return new Support(lower, upper, false, false);
  }

  /** Returns the integers from one end to the other inclusive; the ends may be infinite. */
  public static Support integers(double lower, double upper) {
    return new Support(Math.ceil(lower), Math.floor(upper), true, true);
  }

  /** Returns the lower end. */
  public double lower() {
    return lower;
  }

  /** Returns the upper end. */
  public double upper() {
    return upper;
  }

  /** Returns whether it holds only integers. */
  public boolean isDiscrete() {
    return discrete;
  }

  /** Returns whether it holds this value; never for NaN or an infinity. */
  public boolean contains(double value) {
    if (!closed) {
      return value > lower && value < upper;
    }
    return Double.isFinite(value)
        && value >= lower
        && value <= upper
        && (!discrete || value == Math.rint(value));
  }

  @Override
  public String toString() {
    if (!closed) {
      return "numbers " + ScalarLink.describe(lower, upper);
    }
    return (discrete ? "whole numbers" : "numbers")
        + (lower == -INFINITY ? "" : " from " + ScalarLink.plain(lower))
        + (upper == INFINITY
            ? (lower == -INFINITY ? "" : " up")
            : " to " + ScalarLink.plain(upper));
  }
}
