package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gas4j.api.Moments;
import org.gas4j.api.Support;

/** One member of a law as values with probabilities, worked out from its log density. Immutable. */
abstract class Tabulation {
  /** A total further from one than this means a wrong density, or a peak that was missed. */
  static final double TOTAL_ERROR = 1e-6;

  /** Takes the log density, and numbers that may lie near its peak, such as its parameters. */
  static Tabulation of(Support support, DoubleUnaryOperator logDensity, double[] hints) {
    if (support.isDiscrete()) {
      return new DiscreteTabulation(support, logDensity, hints);
    }
    Axis axis = new Axis(support, logDensity, hints);
    ContinuousTabulation table = new ContinuousTabulation(axis, 1);
    return table.isWhole() ? table : new ContinuousTabulation(axis, 1.0 / 64);
  }

  /** Returns the values in increasing order. */
  abstract double[] values();

  abstract double[] probabilities();

  abstract double total();

  abstract double cdf(double y);

  abstract double quantile(double level);

  /** Returns E[max(y − Y, 0)]. */
  abstract double deficit(double y);

  /** Returns the part of E[(Y − centre)^order] that lies beyond the values. */
  abstract double remainder(int order, double centre);

  final boolean isWhole() {
    return Math.abs(total() - 1) < TOTAL_ERROR;
  }

  final double shortfall(double level) {
    double quantile = quantile(level);
    return quantile - deficit(quantile) / level;
  }

  final Moments moments() {
    double median = quantile(0.5);
    double mean = median + moment(1, median);
    if (!Double.isFinite(mean)) {
      return new Moments(mean, Double.NaN, Double.NaN, Double.NaN);
    }
    double variance = moment(2, mean);
    return new Moments(
        mean,
        variance,
        moment(3, mean) / Math.pow(variance, 1.5),
        moment(4, mean) / (variance * variance));
  }

  private double moment(int order, double centre) {
    double[] values = values();
    double[] probabilities = probabilities();
    double sum = remainder(order, centre);
    for (int i = 0; i < values.length; i++) {
      double term = probabilities[i];
      for (int k = 0; k < order; k++) {
        term *= values[i] - centre;
      }
      sum += term;
    }
    return sum / total();
  }

  /** Returns the index of the last entry at or below a value, or −1. */
  static int floor(double[] increasing, double value) {
    int index = Arrays.binarySearch(increasing, value);
    return index >= 0 ? index : -index - 2;
  }
}
