package org.gas4j.backtest;

import org.apache.commons.numbers.gamma.Erfc;

/** The five weight functions, which add to running sums in the order of {@link Weight}. */
final class Weights {
  static final int COUNT = Weight.values().length;

  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** Beyond this many standard deviations the weights are constant to working precision. */
  private static final double REACH = 8;

  final double mean;
  final double deviation;

  Weights(double mean, double deviation) {
    this.mean = mean;
    this.deviation = deviation;
  }

  /** Adds each weight at {@code z} times a factor. */
  void add(double z, double factor, double[] sums) {
    double u = (z - mean) / deviation;
    double half = u * u / 2;
    double bell = Math.exp(-half);
    double far = Erfc.value(Math.abs(u) * ROOT_HALF) / 2;
    sums[0] += factor;
    sums[1] += factor * bell / (ROOT_TWO_PI * deviation);
    sums[2] += factor * (half < 1e-5 ? half * (1 - half / 2) : 1 - bell);
    sums[3] += factor * (u < 0 ? far : 1 - far);
    sums[4] += factor * (u < 0 ? 1 - far : far);
  }

  /** Returns whether the weights turn too sharply between two points for one quadrature rule. */
  boolean turnWithin(double from, double to) {
    return to - from > 6 * deviation
        && from < mean + REACH * deviation
        && to > mean - REACH * deviation;
  }

  /** Adds each weight's integral over an interval times a factor. */
  void addInterval(double from, double to, double factor, double[] sums) {
    double length = to - from;
    if (length
        < deviation / 50) { // The closed forms would cancel; two Gauss points are exact enough.
      double offset = length / (2 * Math.sqrt(3));
      add(from + length / 2 - offset, factor * length / 2, sums);
      add(from + length / 2 + offset, factor * length / 2, sums);
      return;
    }
    double low = (from - mean) / deviation;
    double high = (to - mean) / deviation;
    double mass = low > 0 ? cdf(-low) - cdf(-high) : cdf(high) - cdf(low);
    sums[0] += factor * length;
    sums[1] += factor * mass;
    sums[2] += factor * (length - mass * ROOT_TWO_PI * deviation);
    sums[3] += factor * deviation * (cdfIntegral(high) - cdfIntegral(low));
    sums[4] += factor * deviation * (cdfIntegral(-low) - cdfIntegral(-high));
  }

  private static double cdf(double u) {
    return Erfc.value(-u * ROOT_HALF) / 2;
  }

  private static double cdfIntegral(double u) {
    return u * cdf(u) + Math.exp(-u * u / 2) / ROOT_TWO_PI;
  }
}
