package org.gas4j.dist.univariate;

/** Logarithms in forms that keep their digits where the plain formula cancels. */
final class Logs {
  /** Half the logarithm of 2π. */
  static final double ROOT_TWO_PI = 0.9189385332046728;

  private Logs() {}

  /** Returns x − log(1 + x) to full relative accuracy. */
  static double gap(double x) {
    return gap(x, 1 + x);
  }

  /** Returns the same, given a 1 + x that keeps its digits when x is near −1. */
  static double gap(double x, double onePlusX) {
    if (!(Math.abs(x) < 0.25)) {
      return x - Math.log(onePlusX);
    }
    // log(1 + x) = 2 atanh t, and x − 2t = xt.
    double t = x / (2 + x);
    double s = t * t;
    double high = 1.0 / 11 + s * (1.0 / 13 + s * (1.0 / 15 + s * (1.0 / 17 + s / 19)));
    double series = 1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9 + s * high)));
    return t * (x - 2 * s * series);
  }
}
