package org.gas4j;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Require;

/** The empirical distribution of simulated draws. */
final class SampledOutlook implements Outlook {
  private final double[] draws;
  private final int width;
  private final int count;

  /** Takes over draws stored one after another, and passes over those that are NaN. */
  SampledOutlook(double[] all, int width) {
    this.width = width;
    draws = hasGap(all) ? Arrays.stream(all).filter(value -> !Double.isNaN(value)).toArray() : all;
    count = draws.length / width;
  }

  private static boolean hasGap(double[] values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }

  static void requireWeights(double[] weights, int columns) {
    if (weights.length != columns) {
      throw new InvalidInputException(
          "a portfolio needs one weight for each of the "
              + columns
              + " columns, got "
              + weights.length);
    }
    Arrays.stream(weights).forEach(weight -> Require.finite(weight, "a weight"));
    if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw new InvalidInputException("a portfolio needs a weight that is not 0");
    }
  }

  private void requireOneColumn() {
    if (width > 1) {
      throw new InvalidInputException(
          "this forecast is of " + width + " columns; ask it of a portfolio of them");
    }
  }

  @Override
  public double mean() {
    requireOneColumn();
    return means()[0];
  }

  @Override
  public double variance() {
    requireOneColumn();
    return covariance()[0][0];
  }

  @Override
  public double quantile(double level) {
    requireOneColumn();
    // The slack keeps 0.07 · 100 = 7.000000000000001 at rank 7.
    int rank = (int) Math.ceil(Require.level(level) * count * (1 - 1e-14));
    return count == 0 ? Double.NaN : new KthSelector().select(lowest(rank), null, rank - 1);
  }

  /**
   * Returns a copy of at least so many of the lowest draws; for a value at risk, a small part of
   * all.
   */
  private double[] lowest(int rank) {
    int stride = 16;
    int share = 2 * rank / stride + 8;
    if (share > count / stride / 4) {
      return draws.clone();
    }
    double threshold = new KthSelector().select(Arrays.copyOf(draws, count / stride), null, share);
    double[] low = new double[4 * stride * share];
    int found = 0;
    for (int i = 0; i < count && found < low.length; i++) {
      if (draws[i] <= threshold) {
        low[found++] = draws[i];
      }
    }
    return found >= rank && found < low.length ? Arrays.copyOf(low, found) : draws.clone();
  }

  @Override
  public double shortfall(double level) {
    double quantile = quantile(level);
    double excess = 0;
    for (double draw : draws) {
      excess += Math.min(draw - quantile, 0);
    }
    return quantile + excess / (level * count);
  }

  @Override
  public double[] means() {
    double[] means = new double[width];
    for (int i = 0; i < width; i++) {
      double sum = 0;
      for (int entry = i; entry < draws.length; entry += width) {
        sum += draws[entry];
      }
      means[i] = sum / count;
    }
    return means;
  }

  @Override
  public double[][] covariance() {
    double[] means = means();
    double[][] matrix = new double[width][width];
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int start = 0; start < draws.length; start += width) {
          sum += (draws[start + i] - means[i]) * (draws[start + j] - means[j]);
        }
        matrix[i][j] = count > 1 ? sum / (count - 1) : Double.NaN;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  @Override
  public Outlook portfolio(double... weights) {
    requireWeights(weights, width);
    if (width == 1 && weights[0] == 1) {
      return this;
    }
    double[] sums = new double[count];
    for (int entry = 0; entry < draws.length; entry++) {
      sums[entry / width] += weights[entry % width] * draws[entry];
    }
    return new SampledOutlook(sums, 1);
  }
}
