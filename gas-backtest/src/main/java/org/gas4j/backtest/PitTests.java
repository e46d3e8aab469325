package org.gas4j.backtest;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gas4j.api.InvalidInputException;

/**
 * Tests that probability integral transforms are independent and uniform, as they are under a
 * correct model (Diebold, Gunther and Tay, 1998).
 */
public final class PitTests {
  private static final int BINS = 20;
  private static final int LAGS = 20;

  /** A transform rounded to 0 or 1 counts as this far from it, about eight standard deviations. */
  private static final double EDGE = 0x1p-53;

  private final double[] values;

  private PitTests(double[] values) {
    this.values = values;
  }

  /** Takes the transforms in time order, and leaves out those that are NaN. */
  public static PitTests of(double[] pit) {
    for (int row = 0; row < pit.length; row++) {
      if (pit[row] < 0 || pit[row] > 1) {
        throw new InvalidInputException(
            "row " + (row + 1) + ": a PIT value must be from 0 to 1, got " + pit[row]);
      }
    }
    return new PitTests(Samples.present(pit));
  }

  /** Returns the counts in 20 equal bins. */
  public int[] counts() {
    int[] counts = new int[BINS];
    for (double value : values) {
      counts[Math.min(BINS - 1, (int) (value * BINS))]++;
    }
    return counts;
  }

  /** Tests uniformity by Pearson's χ² on the {@link #counts}. */
  public TestResult histogram() {
    if (values.length < BINS) {
      return TestResult.tooFew(values.length, BINS);
    }
    double expected = values.length / (double) BINS;
    double statistic =
        Arrays.stream(counts()).mapToDouble(count -> Math.pow(count - expected, 2)).sum()
            / expected;
    TestResult result = TestResult.chiSquared(statistic, BINS - 1);
    return expected < 5
        ? result.noting("with fewer than 5 rows a bin the p-value is rough")
        : result;
  }

  /** Tests whether 20 of its own lags predict a centred power of the transforms, by n R². */
  public TestResult independence(int power) {
    if (power < 1 || power > 4) {
      throw new InvalidInputException("the power must be from 1 to 4, got " + power);
    }
    if (values.length < 3 * LAGS) {
      return TestResult.tooFew(values.length, 3 * LAGS);
    }
    double[] powers = Arrays.stream(Samples.centred(values)).map(u -> Math.pow(u, power)).toArray();
    double[] response = Arrays.copyOfRange(powers, LAGS, powers.length);
    Regression regression =
        new Regression(response, LAGS, (t, row) -> System.arraycopy(powers, t, row, 0, LAGS));
    if (Samples.isConstant(response) || regression.rank == 0) {
      return TestResult.absent("the values are constant");
    }
    double total = Samples.laggedProducts(Samples.centred(response), 0);
    return TestResult.chiSquared(response.length * regression.explained / total, regression.rank);
  }

  /** Returns the transforms as standard normal quantiles. */
  public double[] normalized() {
    NormalDistribution normal = NormalDistribution.of(0, 1);
    return Arrays.stream(values)
        .map(u -> normal.inverseCumulativeProbability(Math.max(EDGE, Math.min(1 - EDGE, u))))
        .toArray();
  }

  /**
   * Tests the skewness and kurtosis of the {@link #normalized} transforms (Jarque and Bera, 1980).
   */
  public TestResult jarqueBera() {
    if (values.length < 4) {
      return TestResult.tooFew(values.length, 4);
    }
    double[] z = Samples.centred(normalized());
    if (Samples.isConstant(z)) {
      return TestResult.absent("the values are constant");
    }
    double variance = moment(z, 2);
    double skewness = moment(z, 3) / Math.pow(variance, 1.5);
    double excess = moment(z, 4) / (variance * variance) - 3;
    return TestResult.chiSquared(z.length * (skewness * skewness + excess * excess / 4) / 6, 2);
  }

  private static double moment(double[] centred, int order) {
    return Arrays.stream(centred).map(value -> Math.pow(value, order)).sum() / centred.length;
  }
}
