package org.gas4j.dist.univariate;

import java.util.Arrays;

/** The statistics from which laws take their start values. */
final class Sample {
  private static final double GREATEST_START_DEGREES = 30;

  private final double[] values;
  private final double mean;

  Sample(double[] values) {
    this.values = values;
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    mean = sum / values.length;
  }

  double mean() {
    return mean;
  }

  /** Returns the variance with divisor n. */
  double variance() {
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum / values.length;
  }

  double median() {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /**
   * Returns the scale at which a symmetric law has the sample's mean distance from a centre. That
   * resists outliers better than the variance, and unlike a median distance it is never zero.
   */
  double scale(double centre, Symmetric law) {
    double sum = 0;
    for (double value : values) {
      sum += Math.abs(value - centre);
    }
    return sum / values.length / law.absoluteMoment(1);
  }

  /** Returns the ν, from 4 to 30, of the Student law nearest in kurtosis. */
  double degreesOfFreedom() {
    double variance = variance();
    double sum = 0;
    for (double value : values) {
      double square = (value - mean) * (value - mean) / variance;
      sum += square * square;
    }
    double excess = sum / values.length - 3;
    return excess > 0 ? Math.min(4 + 6 / excess, GREATEST_START_DEGREES) : GREATEST_START_DEGREES;
  }
}
