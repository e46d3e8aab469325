package org.gas4j.dist.univariate;

/** The exponential function, remembering its last result for a coordinate that may be static. */
final class LastExp {
  private double argument = Double.NaN;
  private double value;

  double of(double x) {
    if (x != argument) {
      argument = x;
      value = Math.exp(x);
    }
    return value;
  }
}
