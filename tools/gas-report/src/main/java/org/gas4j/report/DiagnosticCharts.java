package org.gas4j.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gas4j.Predictions;
import org.gas4j.backtest.PitTests;
import org.gas4j.backtest.ResidualTests;
import org.gas4j.report.Chart.Ink;
import org.gas4j.report.Chart.Mark;

/** The pictures of whether predicted laws suit their observations. */
final class DiagnosticCharts {
  private static final int MOST_LAGS = 30;
  private static final int FEWEST_ROWS = 10;
  private static final int QQ_MIDDLE = 300;
  private static final int QQ_TAIL = 100;
  private static final double TAIL = 0.025;
  private static final String CHANCE = "95% range by chance";

  private DiagnosticCharts() {}

  static Blocks addTo(Blocks blocks, Predictions run, long seed) {
    PitTests pit = PitTests.of(run.pit(seed));
    double[] normalised = pit.normalized();
    if (normalised.length < FEWEST_ROWS) {
      return blocks.text("There are too few observations for diagnostic charts.");
    }
    blocks.chart(histogram(pit.counts(), run.law().isDiscrete())).chart(quantiles(normalised));
    double[] residuals = run.residuals();
    return Chart.moves(residuals)
        ? autocorrelations(blocks, "residuals", residuals)
        : autocorrelations(blocks, "normalised PIT", normalised);
  }

  private static Chart histogram(int[] counts, boolean discrete) {
    int bins = counts.length;
    BinomialDistribution chance = BinomialDistribution.of(IntStream.of(counts).sum(), 1.0 / bins);
    double[] centres = IntStream.range(0, bins).mapToDouble(bin -> (bin + 0.5) / bins).toArray();
    return Chart.small("PIT histogram", "probability integral transform", "count", centres)
        .band(
            Ink.GUIDE,
            CHANCE,
            Chart.constant(bins, chance.inverseCumulativeProbability(TAIL)),
            Chart.constant(bins, chance.inverseCumulativeProbability(1 - TAIL)))
        .layer(Mark.BARS, Ink.MODEL, "count", IntStream.of(counts).asDoubleStream().toArray())
        .note(
            "Flat under a correct model."
                + (discrete ? " Randomised, as the law is discrete." : ""));
  }

  /** Draws every point of the tails, and of the crowded middle a sample. */
  private static Chart quantiles(double[] normalised) {
    int n = normalised.length;
    double[] sorted = Arrays.stream(normalised).sorted().toArray();
    Rows ranks =
        Rows.of(n, QQ_MIDDLE, List.of())
            .with(IntStream.range(0, n).filter(i -> Math.min(i, n - 1 - i) < QQ_TAIL).toArray());
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double[] expected = ranks.map(rank -> normal.inverseCumulativeProbability((rank + 0.5) / n));
    return Chart.small("QQ plot of the normalised PIT", "normal quantile", "observed", expected)
        .layer(Mark.DASHES, Ink.GUIDE, "correct model", expected)
        .layer(Mark.DOTS, Ink.MODEL, "observed", ranks.pick(sorted))
        .note("Ends that are steeper than the line mean that the law's tails are too thin.");
  }

  static Blocks autocorrelations(Blocks blocks, String name, double[] values) {
    long count = Chart.range(values).getCount();
    if (count < FEWEST_ROWS || !Chart.moves(values)) {
      return blocks;
    }
    ResidualTests tests = ResidualTests.of(values);
    return blocks
        .chart(correlogram(name, tests, count))
        .chart(correlogram("squared " + name, tests.squared(), count));
  }

  private static Chart correlogram(String name, ResidualTests tests, long count) {
    int lags = (int) Math.min(MOST_LAGS, count / 4);
    double bound = 1.96 / Math.sqrt((double) count);
    double[] x = IntStream.rangeClosed(1, lags).asDoubleStream().toArray();
    return Chart.small("Autocorrelation of the " + name, "lag", "", x)
        .band(Ink.GUIDE, CHANCE, Chart.constant(lags, -bound), Chart.constant(lags, bound))
        .layer(Mark.BARS, Ink.MODEL, "autocorrelation", tests.autocorrelations(lags));
  }
}
