package org.gas4j.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.gas4j.api.Support;

/**
 * Unrestricted coordinates z for a law's rows, so that its density can be integrated over all of
 * them. An integer stands for the unit interval around it. Where rows have a constant sum, the last
 * coordinate follows from the others.
 */
final class Unfolding {
  final int size;
  private final int dimension;
  private final Support support;
  private final double total;
  private final boolean shares;
  private final double[] medians;
  private final double[] spreads;

  Unfolding(Support support, List<double[]> draws) {
    this.support = support;
    dimension = draws.get(0).length;
    double first = sum(draws.get(0));
    boolean tied =
        draws.stream()
            .allMatch(
                y -> Math.abs(sum(y) - first) <= 1e-9 * Arrays.stream(y).map(Math::abs).sum());
    total = first;
    size = tied ? dimension - 1 : dimension;
    shares = tied && !support.isDiscrete() && support.lower() == 0;
    medians = new double[size];
    spreads = new double[size];
    for (int i = 0; i < size; i++) {
      int column = i;
      double[] sorted = draws.stream().mapToDouble(y -> y[column]).sorted().toArray();
      medians[i] = sorted[sorted.length / 2];
      spreads[i] = sorted[sorted.length * 9 / 10] - sorted[sorted.length / 10];
    }
  }

  private static double sum(double[] y) {
    return Arrays.stream(y).sum();
  }

  double[] unfold(double[] y, RandomGenerator random) {
    double[] z = new double[size];
    for (int i = 0; i < size; i++) {
      if (support.isDiscrete()) {
        z[i] = y[i] + random.nextDouble() - 0.5;
      } else if (shares) {
        z[i] = Math.log(y[i]) - Math.log(y[size]);
      } else if (isFree()) {
        // Shortens tails that fall like a power, which would be heavier than the envelope's.
        z[i] = FastMath.asinh((y[i] - medians[i]) / spreads[i]);
      } else {
        z[i] = logGap(y[i], support.lower()) - logGap(y[i], support.upper());
      }
    }
    return z;
  }

  /** Writes the row at z, and returns the logarithm of the Jacobian. */
  double fold(double[] z, double[] y) {
    if (shares) {
      Arrays.setAll(y, i -> i < size ? Math.exp(z[i]) : 1);
      double factor = total / sum(y);
      Arrays.setAll(y, i -> y[i] * factor);
      return Arrays.stream(y).map(Math::log).sum() - Math.log(total);
    }
    double lower = support.lower();
    double upper = support.upper();
    double logJacobian = 0;
    for (int i = 0; i < size; i++) {
      if (support.isDiscrete()) {
        y[i] = Math.floor(z[i] + 0.5);
      } else if (isFree()) {
        y[i] = medians[i] + spreads[i] * Math.sinh(z[i]);
        logJacobian += Math.log(spreads[i] * Math.cosh(z[i]));
      } else if (Double.isFinite(upper - lower)) {
        y[i] = lower + (upper - lower) / (1 + Math.exp(-z[i]));
        logJacobian += logGap(y[i], lower) + logGap(y[i], upper) - logGap(lower, upper);
      } else {
        y[i] = Double.isFinite(lower) ? lower + Math.exp(z[i]) : upper - Math.exp(-z[i]);
        logJacobian += Double.isFinite(lower) ? z[i] : -z[i];
      }
    }
    if (size < dimension) {
      y[size] = total - Arrays.stream(y, 0, size).sum();
    }
    return logJacobian;
  }

  private boolean isFree() {
    return Double.isInfinite(support.lower()) && Double.isInfinite(support.upper());
  }

  private static double logGap(double value, double end) {
    return Double.isFinite(end) ? Math.log(Math.max(Double.MIN_NORMAL, Math.abs(value - end))) : 0;
  }
}
