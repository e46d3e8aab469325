package org.gas4j.backtest;

import java.util.Arrays;
import org.gas4j.Predictions;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Text;

/**
 * Two runs of forecasts of the same observations, compared by the test of Diebold and Mariano
 * (1995) on the first score less the second. A negative statistic favours the first.
 */
public final class Comparison {
  /** Observations this close, relative to their size, are the same one written differently. */
  private static final double SAME = 1e-9;

  private final Scores first;
  private final Scores second;
  private final int lags;

  private Comparison(Scores first, Scores second, int lags) {
    this.first = first;
    this.second = second;
    this.lags = lags;
  }

  /** Compares with the default weights. */
  public static Comparison of(Predictions first, Predictions second) {
    return of(first, second, Weighting.defaults());
  }

  /**
   * Compares with these weights.
   *
   * @throws InvalidInputException naming the first difference, if the runs differ in their times or
   *     observations
   */
  public static Comparison of(Predictions first, Predictions second, Weighting weighting) {
    requireSameRows(first.observed(), second.observed());
    return new Comparison(Scores.of(first, weighting), Scores.of(second, weighting), 0);
  }

  private static void requireSameRows(Series first, Series second) {
    String problem = first.name() + ": the two runs must forecast the same observations, but ";
    if (first.dimension() != second.dimension()) {
      throw new InvalidInputException(
          problem + "their columns are " + first.name() + " and " + second.name());
    }
    int shared = Math.min(first.length(), second.length());
    for (int row = 0; row < shared; row++) {
      String place = "forecast " + (row + 1);
      if (first.hasTimes() && second.hasTimes() && !first.time(row).equals(second.time(row))) {
        throw new InvalidInputException(
            problem
                + place
                + " is for time "
                + first.time(row)
                + " in the first and "
                + second.time(row)
                + " in the second");
      }
      for (int column = 0; column < first.dimension(); column++) {
        double one = first.value(row, column);
        double other = second.value(row, column);
        if (Double.isNaN(one) != Double.isNaN(other)
            || Math.abs(one - other) > SAME * Math.abs(one)) {
          throw new InvalidInputException(
              problem
                  + place
                  + " (time "
                  + first.time(row)
                  + ") observed "
                  + Text.exact(one)
                  + " in the first and "
                  + Text.exact(other)
                  + " in the second");
        }
      }
    }
    if (first.length() != second.length()) {
      boolean firstLonger = first.length() > shared;
      throw new InvalidInputException(
          problem
              + "they have "
              + first.length()
              + " and "
              + second.length()
              + " rows: time "
              + (firstLonger ? first : second).time(shared)
              + " is only in the "
              + (firstLonger ? "first" : "second"));
    }
  }

  /** Returns a copy whose tests use the variance of Newey and West (1987) with so many lags. */
  public Comparison neweyWest(int count) {
    return new Comparison(
        first, second, Require.atLeast(0, count, "the number of Newey-West lags"));
  }

  /** Returns the first run's scores. */
  public Scores first() {
    return first;
  }

  /** Returns the second run's scores. */
  public Scores second() {
    return second;
  }

  /** Tests the negative log score. */
  public TestResult nls() {
    if (first.predictions().law().isDiscrete() != second.predictions().law().isDiscrete()) {
      return TestResult.absent(
          "a probability and a density cannot be compared by their logarithms");
    }
    return test(first.nlsByRow(), second.nlsByRow());
  }

  /** Tests a weighted CRPS. */
  public TestResult crps(Weight weight) {
    return test(first.crpsByRow(weight), second.crpsByRow(weight));
  }

  /**
   * Returns the running sum of the first log score less the second. It rises where the first
   * forecasts better, and stays level over a row that either lacks.
   */
  public double[] cumulativeLogScoreDifference() {
    double[] sums = difference(second.nlsByRow(), first.nlsByRow());
    for (int row = 0; row < sums.length; row++) {
      sums[row] = (Double.isNaN(sums[row]) ? 0 : sums[row]) + (row == 0 ? 0 : sums[row - 1]);
    }
    return sums;
  }

  private static double[] difference(double[] left, double[] right) {
    double[] result = new double[left.length];
    Arrays.setAll(result, row -> left[row] - right[row]);
    return result;
  }

  private TestResult test(double[] one, double[] other) {
    for (int row = 0; row < one.length; row++) {
      if (Double.isInfinite(one[row]) || Double.isInfinite(other[row])) {
        return TestResult.absent(
            "the "
                + (Double.isInfinite(one[row]) ? "first" : "second")
                + " score is infinite at time "
                + first.predictions().observed().time(row));
      }
    }
    double[] d = Samples.present(difference(one, other));
    int n = d.length;
    if (n > 0 && Samples.isConstant(d) && (d[0] == 0 || n > 1)) {
      return TestResult.absent(
          d[0] == 0 ? "the scores are equal" : "the scores differ by a constant");
    }
    if (n - 2 < lags) {
      return TestResult.tooFew(n, lags + 2);
    }
    double[] centred = Samples.centred(d);
    double sum = Samples.laggedProducts(centred, 0);
    for (int lag = 1; lag <= lags; lag++) {
      sum += 2 * (1 - lag / (lags + 1.0)) * Samples.laggedProducts(centred, lag);
    }
    return TestResult.normal(Samples.mean(d) / Math.sqrt(sum / (n - 1) / n));
  }
}
