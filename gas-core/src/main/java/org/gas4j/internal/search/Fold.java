package org.gas4j.internal.search;

/**
 * A map from an unrestricted coordinate to a bounded quantity. Squares and sines reach their bounds
 * at a finite point and turn back there, so a maximum on a bound is an ordinary smooth maximum,
 * where a logarithm or logit would leave an endless plateau on which optimisers stall.
 */
public enum Fold {
  /** Any number. */
  NONE,
  /** Any number, being the logarithm of a quantity whose maximum may lie at zero. */
  LOGARITHM,
  /** Above zero. */
  POSITIVE,
  /** Below one. */
  BELOW_ONE,
  /** Between −1 and 1. */
  SIGNED_UNIT,
  /** Between 0 and 1. */
  UNIT,
  /** The logit of a number between 0 and 1. */
  LOGIT;

  /** How far inside an open interval its bound is put. */
  private static final double MARGIN = 1e-6;

  private static final double SPAN = 1 - MARGIN;

  /** How far from a bound a search starts: on it the gradient vanishes whatever the data say. */
  private static final double CLEARANCE = 0.03;

  /** A fall in a logarithm that takes the quantity to zero for all practical purposes. */
  private static final double VANISHING = 6;

  public double map(double x) {
    return switch (this) {
      case NONE, LOGARITHM -> x;
      case POSITIVE -> x * x + Double.MIN_NORMAL;
      case BELOW_ONE -> SPAN - x * x;
      case SIGNED_UNIT -> SPAN * Math.sin(x);
      case UNIT -> (1 + SPAN * Math.sin(x)) / 2;
      case LOGIT -> Math.log((1 + SPAN * Math.sin(x)) / (1 - SPAN * Math.sin(x)));
    };
  }

  public double slope(double x) {
    return switch (this) {
      case NONE, LOGARITHM -> 1;
      case POSITIVE -> 2 * x;
      case BELOW_ONE -> -2 * x;
      case SIGNED_UNIT -> SPAN * Math.cos(x);
      case UNIT -> SPAN * Math.cos(x) / 2;
      case LOGIT -> 2 * SPAN * Math.cos(x) / (1 - Math.pow(SPAN * Math.sin(x), 2));
    };
  }

  /** Returns the coordinate to start a search at a value, kept clear of the bounds. */
  public double start(double value) {
    return switch (this) {
      case NONE, LOGARITHM -> value;
      case POSITIVE -> Math.sqrt(value);
      case BELOW_ONE -> Math.sqrt(Math.max(SPAN - value, CLEARANCE * CLEARANCE / 2));
      case SIGNED_UNIT -> angle(value, CLEARANCE);
      case UNIT -> angle(2 * value - 1, CLEARANCE);
      case LOGIT -> angle(Math.tanh(value / 2), 5 * CLEARANCE);
    };
  }

  private static double angle(double sine, double clearance) {
    double limit = Math.cos(clearance);
    return Math.asin(Math.max(-limit, Math.min(limit, sine / SPAN)));
  }

  /** Returns the coordinate of the bound nearest to {@code x}, or NaN if there is none. */
  double nearestBound(double x) {
    return switch (this) {
      case NONE -> Double.NaN;
      case LOGARITHM -> x - VANISHING;
      case POSITIVE, BELOW_ONE -> 0;
      case SIGNED_UNIT, UNIT, LOGIT -> Math.PI * (Math.floor(x / Math.PI) + 0.5);
    };
  }
}
