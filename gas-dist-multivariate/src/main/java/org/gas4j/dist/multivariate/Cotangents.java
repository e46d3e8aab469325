package org.gas4j.dist.multivariate;

import java.util.Arrays;

/** The cosecant and cotangent of many angles, which is most of the work of a step for large N. */
final class Cotangents {
  /** Within this of π/2, a partial correlation below 0.985, the series below are exact to 1e-15. */
  private static final double REACH = 1.4;

  private static final double HALF_PI_REST = 6.123233995736766e-17;

  final double[] cosecant;
  final double[] cotangent;

  /** The sum of log |cosecant|, which is −½ log det R. */
  double logProduct;

  private final double[] angles;

  Cotangents(int count) {
    cosecant = new double[count];
    cotangent = new double[count];
    angles = new double[count];
    Arrays.fill(angles, Double.POSITIVE_INFINITY);
  }

  void set(double[] point, int from) {
    int count = angles.length;
    if (Arrays.equals(point, from, from + count, angles, 0, count)) {
      return;
    }
    System.arraycopy(point, from, angles, 0, count);
    // Taylor series in loops plain enough for the compiler to put in vector lanes: Math.sin and
    // Math.cos would take five times as long as all the rest of a step.
    for (int k = 0; k < count; k++) {
      cosecant[k] = 1 / cosine(Math.PI / 2 - angles[k] + HALF_PI_REST);
    }
    for (int k = 0; k < count; k++) {
      cotangent[k] = sine(Math.PI / 2 - angles[k] + HALF_PI_REST) * cosecant[k];
    }
    double product = 1;
    logProduct = 0;
    for (int k = 0; k < count; k++) {
      if (!(Math.abs(Math.PI / 2 - angles[k]) <= REACH)) {
        cosecant[k] = 1 / Math.sin(angles[k]);
        cotangent[k] = Math.cos(angles[k]) * cosecant[k];
      }
      product *= Math.abs(cosecant[k]);
      if (product > 1e100) {
        logProduct += Math.log(product);
        product = 1;
      }
    }
    logProduct += Math.log(product);
  }

  private static double cosine(double x) {
    double s = x * x;
    double p = 1 / 2432902008176640000.0 * s - 1 / 6402373705728000.0;
    p = (p * s + 1 / 20922789888000.0) * s - 1 / 87178291200.0;
    p = (p * s + 1 / 479001600.0) * s - 1 / 3628800.0;
    p = (p * s + 1 / 40320.0) * s - 1 / 720.0;
    return ((p * s + 1 / 24.0) * s - 0.5) * s + 1;
  }

  private static double sine(double x) {
    double s = x * x;
    double p = 1 / 355687428096000.0 - 1 / 121645100408832000.0 * s;
    p = (p * s - 1 / 1307674368000.0) * s + 1 / 6227020800.0;
    p = (p * s - 1 / 39916800.0) * s + 1 / 362880.0;
    p = (p * s - 1 / 5040.0) * s + 1 / 120.0;
    return ((p * s - 1 / 6.0) * s + 1) * x;
  }
}
