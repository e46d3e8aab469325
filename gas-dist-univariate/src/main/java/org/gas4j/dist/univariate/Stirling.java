package org.gas4j.dist.univariate;

/**
 * The error of Stirling's formula, S(x) = log Γ(x) − (x − ½) log x + x − ½ log 2π, and its first
 * two derivatives, remembered for the last x.
 *
 * <p>The laws use these in place of log-gamma, digamma and trigamma, whose leading terms then
 * cancel on paper instead of in floating point; the digamma and trigamma of Commons Numbers are
 * also good to only 1e-10. See Abramowitz and Stegun (1964), 6.1.40.
 */
final class Stirling {
  private static final double LEAST_FOR_SERIES = 10;
  private static final double[] SERIES = {
    1.0 / 12,
    -1.0 / 360,
    1.0 / 1260,
    -1.0 / 1680,
    1.0 / 1188,
    -691.0 / 360360,
    1.0 / 156,
    -3617.0 / 122400
  };

  double value;
  double slope;
  double curvature;
  private double argument = Double.NaN;

  /** Returns S(x) for x above 100, where three terms give every digit that a sum can hold. */
  static double ofLarge(double x) {
    double inverse = 1 / x;
    double square = inverse * inverse;
    return inverse * (SERIES[0] + square * (SERIES[1] + square * SERIES[2]));
  }

  /** Moves to x. */
  void at(double x) {
    if (x != argument) {
      argument = x;
      if (x >= LEAST_FOR_SERIES) {
        sumSeries(x);
      } else {
        recur(x > 0 ? x : Double.NaN);
      }
    }
  }

  /** Returns log x − ψ(x). */
  double digammaGap() {
    return 0.5 / argument - slope;
  }

  /** Returns ψ′(x) − 1/x. */
  double trigammaGap() {
    return 0.5 / (argument * argument) + curvature;
  }

  private void sumSeries(double x) {
    double inverse = 1 / x;
    double square = inverse * inverse;
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int k = SERIES.length - 1; k >= 0; k--) {
      int power = 2 * k + 1;
      sum = sum * square + SERIES[k];
      first = first * square + SERIES[k] * power;
      second = second * square + SERIES[k] * (power * (power + 1));
    }
    value = sum * inverse;
    slope = -first * square;
    curvature = second * square * inverse;
  }

  /** Steps up to the series' range by Γ(x + 1) = x Γ(x). */
  private void recur(double x) {
    double shifted = x;
    double inverse = 1 / x;
    double inverses = 0;
    double squares = 0;
    double product = 1;
    double steps = 0;
    while (shifted < LEAST_FOR_SERIES) {
      steps++;
      shifted = x + steps;
      double next = 1 / shifted;
      inverses += inverse + next;
      squares += inverse * next * inverse * next;
      product *= inverse;
      inverse = next;
    }
    for (int i = 0; i < steps; i++) {
      product *= shifted;
    }
    sumSeries(shifted);
    double logRatio = Math.log(shifted / x);
    value += (x - 0.5) * logRatio + Math.log(product) - steps;
    slope += logRatio - inverses / 2;
    curvature += squares / 2;
  }
}
