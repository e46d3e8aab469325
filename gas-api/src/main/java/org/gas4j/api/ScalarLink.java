package org.gas4j.api;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An increasing map of the real line onto the open interval from {@code lower} to {@code upper}. It
 * is serializable only to travel between processes of one version, as on Spark.
 */
public final class ScalarLink implements Link, Serializable {
  private static final long serialVersionUID = 1;

  private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";

  private final double lower;
  private final double upper;

  private ScalarLink(double lower, double upper) {
    this.lower = lower + 0.0; // One zero, so that equal links are equal.
    this.upper = upper + 0.0;
  }

  /** Returns θ = f. */
  public static ScalarLink identity() {
    return new ScalarLink(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns θ = lower + exp(f). */
  public static ScalarLink exp(double lower) {
    if (!Double.isFinite(lower)) {
      throw new InvalidInputException("link exp(" + lower + "): the bound must be finite");
    }
    return new ScalarLink(lower, Double.POSITIVE_INFINITY);
  }

  /** Returns θ = lower + (upper − lower) / (1 + exp(−f)). */
  public static ScalarLink logistic(double lower, double upper) {
    if (!(Double.isFinite(upper - lower) && lower < upper)) {
      throw new InvalidInputException(
          "link logistic(" + lower + "," + upper + "): the bounds must be finite and increasing");
    }
    return new ScalarLink(lower, upper);
  }

  /**
   * Reads {@code identity}, {@code exp(c)} or {@code logistic(a,b)}, as {@code toString} writes.
   */
  public static ScalarLink parse(String text) {
    String compact = text.replace(" ", "");
    if (compact.equals("identity")) {
      return identity();
    }
    Matcher exp = Pattern.compile("exp(?:\\(" + NUMBER + "\\))?").matcher(compact);
    if (exp.matches()) {
      return exp(exp.group(1) == null ? 0 : Double.parseDouble(exp.group(1)));
    }
    Matcher logistic =
        Pattern.compile("logistic\\(" + NUMBER + "," + NUMBER + "\\)").matcher(compact);
    if (logistic.matches()) {
      return logistic(Double.parseDouble(logistic.group(1)), Double.parseDouble(logistic.group(2)));
    }
    throw new InvalidInputException(
        "unknown link '" + text + "'; the links are identity, exp(c) and logistic(a,b)");
  }

  /** Returns the lower end of the range, which may be infinite. */
  public double lower() {
    return lower;
  }

  /** Returns the upper end of the range, which may be infinite. */
  public double upper() {
    return upper;
  }

  /** Returns the natural value of a state. */
  public double map(double state) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return state;
    }
    return upper == Double.POSITIVE_INFINITY
        ? lower + Math.exp(state)
        : lower + (upper - lower) / (1 + Math.exp(-state));
  }

  @Override
  public void map(double[] state, double[] natural, int from, int size) {
    for (int i = from; i < from + size; i++) {
      natural[i] = map(state[i]);
    }
  }

  /**
   * Returns the state of a natural value.
   *
   * @throws InvalidInputException if the value is outside the range
   */
  public double unmap(double natural) {
    if (!(natural > lower && natural < upper)) {
      throw new InvalidInputException(
          "the link "
              + this
              + " reaches only values "
              + describe(lower, upper)
              + ", got "
              + natural);
    }
    if (lower == Double.NEGATIVE_INFINITY) {
      return natural;
    }
    return Math.log(
        upper == Double.POSITIVE_INFINITY
            ? natural - lower
            : (natural - lower) / (upper - natural));
  }

  @Override
  public void unmap(double[] natural, double[] state, int from, int size) {
    for (int i = from; i < from + size; i++) {
      state[i] = unmap(natural[i]);
    }
  }

  /** Returns dθ/df. */
  public double derivative(double state) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return 1;
    }
    if (upper == Double.POSITIVE_INFINITY) {
      return Math.exp(state);
    }
    double tail = Math.exp(-Math.abs(state)); // The slope is even, and this cannot overflow.
    return (upper - lower) * tail / ((1 + tail) * (1 + tail));
  }

  /** Returns d²θ/df². */
  public double secondDerivative(double state) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return 0;
    }
    return upper == Double.POSITIVE_INFINITY
        ? Math.exp(state)
        : -derivative(state) * Math.tanh(state / 2);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScalarLink link && lower == link.lower && upper == link.upper;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(lower) + Double.hashCode(upper);
  }

  @Override
  public String toString() {
    if (lower == Double.NEGATIVE_INFINITY) {
      return "identity";
    }
    return upper == Double.POSITIVE_INFINITY
        ? "exp(" + plain(lower) + ")"
        : "logistic(" + plain(lower) + "," + plain(upper) + ")";
  }

  /** Words for an open interval. */
  static String describe(double lower, double upper) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return upper == Double.POSITIVE_INFINITY ? "that are finite" : "below " + plain(upper);
    }
    return upper == Double.POSITIVE_INFINITY
        ? "above " + plain(lower)
        : "strictly between " + plain(lower) + " and " + plain(upper);
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
