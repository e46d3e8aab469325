package org.gas4j.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.gas4j.Outlook;
import org.gas4j.Predictions;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Require;

/**
 * A backtest of value at risk and expected shortfall at one level. Up to 0.5 a level is in the
 * lower tail, where a hit is y ≤ VaR. Above, it is in the upper tail, where a hit is y ≥ VaR, hits
 * are expected at the rate 1 − level, and shortfall is the mean beyond the VaR. Rows that lack the
 * observation or the VaR are left out.
 */
public final class RiskBacktest {
  private static final int HIT_LAGS = 4;

  private final double level;
  private final double rate;
  private final double[] valueAtRisk;
  private final double[] observed;
  private final int[] hitRows;
  private final boolean discrete;

  // The rows that count, mirrored into the lower tail.
  private final double[] y;
  private final double[] quantile;
  private final double[] shortfall;

  private RiskBacktest(
      double[] observed, double[] risk, double[] tail, double level, boolean discrete) {
    this.level = Require.level(level);
    this.discrete = discrete;
    if (risk.length != observed.length || tail.length != observed.length) {
      throw new InvalidInputException(
          observed.length
              + " observations need as many risk figures, got "
              + (risk.length != observed.length ? risk.length : tail.length));
    }
    double sign = level > 0.5 ? -1 : 1;
    rate = Math.min(level, 1 - level);
    valueAtRisk = risk.clone();
    this.observed = observed.clone();
    int[] rows =
        IntStream.range(0, risk.length).filter(t -> !Double.isNaN(observed[t] + risk[t])).toArray();
    if (rows.length == 0) {
      throw new InvalidInputException("no row has both an observation and a value at risk");
    }
    y = Arrays.stream(rows).mapToDouble(t -> sign * observed[t]).toArray();
    quantile = Arrays.stream(rows).mapToDouble(t -> sign * risk[t]).toArray();
    shortfall = Arrays.stream(rows).mapToDouble(t -> sign * tail[t]).toArray();
    hitRows = IntStream.range(0, rows.length).filter(t -> hit(t) == 1).map(t -> rows[t]).toArray();
  }

  /** Backtests the value at risk and shortfall of predicted laws. */
  public static RiskBacktest of(Predictions predictions, double level) {
    return ofPortfolio(predictions, new double[] {1}, level);
  }

  /** Backtests the value at risk and shortfall of a weighted sum of the columns. */
  public static RiskBacktest ofPortfolio(Predictions predictions, double[] weights, double level) {
    double[] observed = new double[predictions.length()];
    double[] risk = new double[observed.length];
    double[] tail = new double[observed.length];
    for (int row = 0; row < observed.length; row++) {
      Require.notInterrupted();
      Outlook law = predictions.find(row).map(joint -> joint.portfolio(weights)).orElse(null);
      risk[row] = law == null ? Double.NaN : law.quantile(level);
      tail[row] = law == null ? Double.NaN : law.shortfall(level);
      if (law != null && level > 0.5) {
        tail[row] = (law.mean() - level * tail[row]) / (1 - level);
      }
      for (int column = 0;
          column < Math.min(weights.length, predictions.observed().dimension());
          column++) {
        observed[row] += weights[column] * predictions.observed().value(row, column);
      }
    }
    return new RiskBacktest(observed, risk, tail, level, predictions.law().isDiscrete());
  }

  /** Backtests a value at risk, given as a quantile of the observation. */
  public static RiskBacktest of(double[] observed, double[] valueAtRisk, double level) {
    double[] unknown = new double[observed.length];
    Arrays.fill(unknown, Double.NaN);
    return of(observed, valueAtRisk, unknown, level);
  }

  /** Backtests a value at risk together with its expected shortfall. */
  public static RiskBacktest of(
      double[] observed, double[] valueAtRisk, double[] shortfall, double level) {
    return new RiskBacktest(observed, valueAtRisk, shortfall, level, false);
  }

  private int hit(int t) {
    return y[t] <= quantile[t] ? 1 : 0;
  }

  /** Returns the level. */
  public double level() {
    return level;
  }

  /** Returns the number of rows that count. */
  public int observations() {
    return y.length;
  }

  /** Returns each row's observation, or its weighted sum. */
  public double[] observed() {
    return observed.clone();
  }

  /** Returns each row's value at risk. */
  public double[] valueAtRisk() {
    return valueAtRisk.clone();
  }

  /** Returns the number of hits. */
  public int hits() {
    return hitRows.length;
  }

  /** Returns the rows with a hit, counted from 0. */
  public int[] hitRows() {
    return hitRows.clone();
  }

  /** Returns the hits over their expected number. */
  public double actualOverExpected() {
    return hits() / (rate * y.length);
  }

  /** Tests the rate of hits (Kupiec, 1995). */
  public TestResult kupiec() {
    int misses = y.length - hits();
    double expected = hits() * Math.log(rate) + misses * Math.log1p(-rate);
    return TestResult.chiSquared(2 * (bestBinomial(hits(), misses) - expected), 1);
  }

  /** Returns the largest log-likelihood of two counts, with 0 log 0 = 0. */
  private static double bestBinomial(double one, double other) {
    return (one == 0 ? 0 : one * Math.log(one / (one + other)))
        + (other == 0 ? 0 : other * Math.log(other / (one + other)));
  }

  /** Tests the rate of hits and their independence of the day before (Christoffersen, 1998). */
  public TestResult christoffersen() {
    if (y.length < 2) {
      return TestResult.tooFew(y.length, 2);
    }
    int[][] moves = new int[2][2];
    for (int t = 1; t < y.length; t++) {
      moves[hit(t - 1)][hit(t)]++;
    }
    double independence =
        bestBinomial(moves[0][0], moves[0][1])
            + bestBinomial(moves[1][0], moves[1][1])
            - bestBinomial(moves[0][0] + moves[1][0], moves[0][1] + moves[1][1]);
    TestResult result = TestResult.chiSquared(kupiec().statistic() + 2 * independence, 2);
    return hits() == 0 || hits() == y.length
        ? result.noting(
            "with " + (hits() == 0 ? "no hit" : "only hits") + " it tests the rate alone")
        : result;
  }

  /**
   * Tests whether a constant, the VaR, four lagged hits and the last squared observation predict a
   * hit (Engle and Manganelli, 2004).
   */
  public TestResult dynamicQuantile() {
    int width = HIT_LAGS + 2;
    if (y.length < HIT_LAGS + width + 2) {
      return TestResult.tooFew(y.length, HIT_LAGS + width + 2);
    }
    double[] surprises =
        IntStream.range(HIT_LAGS, y.length).mapToDouble(t -> hit(t) - rate).toArray();
    Regression regression =
        new Regression(
            surprises,
            width,
            (index, row) -> {
              int t = index + HIT_LAGS;
              Arrays.setAll(row, lag -> lag < HIT_LAGS ? hit(t - 1 - lag) : quantile[t]);
              row[width - 1] = y[t - 1] * y[t - 1];
            });
    double fitted = regression.explained + surprises.length * Math.pow(Samples.mean(surprises), 2);
    TestResult result = TestResult.chiSquared(fitted / (rate * (1 - rate)), regression.rank + 1);
    return regression.rank == width
        ? result
        : result.noting(
            "some regressors are constant or collinear, which leaves "
                + (regression.rank + 1)
                + " of "
                + (width + 1)
                + " degrees of freedom");
  }

  private DoubleStream excesses() {
    return IntStream.range(0, y.length)
        .filter(t -> hit(t) == 1)
        .mapToDouble(t -> quantile[t] - y[t]);
  }

  /** Returns the mean distance by which a hit passed the VaR; NaN without a hit. */
  public double meanExcess() {
    return excesses().average().orElse(Double.NaN);
  }

  /** Returns the largest distance by which a hit passed the VaR; NaN without a hit. */
  public double maxExcess() {
    return excesses().max().orElse(Double.NaN);
  }

  /** Returns the mean quantile (tick) loss. */
  public double quantileLoss() {
    return IntStream.range(0, y.length)
            .mapToDouble(t -> (rate - hit(t)) * (y[t] - quantile[t]))
            .sum()
        / y.length;
  }

  private boolean hasFzLoss() {
    return Arrays.stream(shortfall).allMatch(value -> value < 0 && Double.isFinite(value));
  }

  /**
   * Returns the mean FZ0 loss (Patton, Ziegel and Chen, 2019); NaN where {@link #notes} say why.
   */
  public double fzLoss() {
    double sum = 0;
    for (int t = 0; t < y.length; t++) {
      sum +=
          (quantile[t] - hit(t) * (quantile[t] - y[t]) / rate) / shortfall[t]
              + Math.log(-shortfall[t])
              - 1;
    }
    return hasFzLoss() ? sum / y.length : Double.NaN;
  }

  /** Returns the Basel zone of the number of hits over all rows. */
  public TrafficLight trafficLight() {
    double probability = BinomialDistribution.of(y.length, rate).cumulativeProbability(hits());
    if (hits() == 0 || probability < 0.95) {
      return TrafficLight.GREEN;
    }
    return probability < 0.9999 ? TrafficLight.YELLOW : TrafficLight.RED;
  }

  /** Returns why a figure does not exist, and what else a reader should know. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (hits() == 0) {
      notes.add("there is no hit, and so no excess");
    }
    if (!hasFzLoss()) {
      notes.add(
          "the FZ0 loss needs a finite "
              + (level > 0.5 ? "positive" : "negative")
              + " shortfall in every row");
    }
    if (discrete) {
      notes.add(
          "a discrete law has mass at the VaR itself, so even a correct model has more hits than"
              + " its level says");
    } else if (hits() > 0.5 * y.length && rate <= 0.1) {
      notes.add(
          "most rows are hits; check that the VaR is a quantile of the observation, negative for a"
              + " loss");
    }
    return List.copyOf(notes);
  }
}
