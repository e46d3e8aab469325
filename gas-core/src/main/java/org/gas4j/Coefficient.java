package org.gas4j;

import org.apache.commons.numbers.gamma.Erfc;

/** An estimated or fixed coefficient. */
public final class Coefficient {
  private static final String FIXED = "fixed";

  private final String name;
  private final double estimate;
  private final double standardError;
  private final String note;

  private Coefficient(String name, double estimate, double standardError, String note) {
    this.name = name;
    this.estimate = estimate;
    this.standardError = standardError;
    this.note = note;
  }

  /**
   * Returns an estimate.
   *
   * @param note why the standard error is NaN or doubtful; otherwise empty
   */
  public static Coefficient of(String name, double estimate, double standardError, String note) {
    return new Coefficient(name, estimate, standardError, note);
  }

  /** Returns a coefficient that was not estimated. */
  public static Coefficient fixed(String name, double value) {
    return new Coefficient(name, value, Double.NaN, FIXED);
  }

  /** Returns the name, such as {@code a.scale}. */
  public String name() {
    return name;
  }

  /** Returns the value. */
  public double estimate() {
    return estimate;
  }

  /** Returns the standard error, or NaN with the reason in {@link #note}. */
  public double standardError() {
    return standardError;
  }

  /** Returns the estimate over its standard error. */
  public double t() {
    return estimate / standardError;
  }

  /** Returns the two-sided normal p-value of the hypothesis that it is zero. */
  public double p() {
    return Erfc.value(Math.abs(t()) / Math.sqrt(2));
  }

  /** Returns whether it was fixed rather than estimated. */
  public boolean isFixed() {
    return note.equals(FIXED);
  }

  /** Returns why the standard error is missing or doubtful, or an empty string. */
  public String note() {
    return note;
  }

  @Override
  public String toString() {
    return name + " = " + estimate + " (" + (note.isEmpty() ? standardError : note) + ")";
  }
}
