package org.gas4j.io;

import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gas4j.Law;
import org.gas4j.Outlook;
import org.gas4j.Predictions;
import org.gas4j.Predictive;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Moments;
import org.gas4j.io.internal.CsvWriter;
import org.gas4j.io.internal.Figures;
import org.gas4j.io.internal.Headers;

/**
 * Writes predictions, one row each: {@code series}, {@code time}, {@code observed}, {@code
 * distribution}, the parameters, {@code logScore} and, for a univariate law, {@code pit}.
 */
public final class PredictionsCsv {
  private final CsvWriter csv;
  private final long seed;
  private final boolean inSample;
  private final double[] levels;
  private final double[] weights;
  private List<String> parameters = List.of();

  private PredictionsCsv(
      CsvWriter csv, long seed, boolean inSample, double[] levels, double[] weights) {
    this.weights = weights;
    this.csv = csv;
    this.seed = seed;
    this.inSample = inSample;
    this.levels = levels;
  }

  /** Returns a writer of forecasts; the seed randomises the PIT values of a discrete law. */
  public static PredictionsCsv forecasts(Writer out, long seed) {
    return new PredictionsCsv(new CsvWriter(out), seed, false, new double[0], new double[0]);
  }

  /**
   * Returns a writer that adds moments, quantiles and shortfalls at these levels, and residuals.
   */
  public static PredictionsCsv inSample(Writer out, long seed, double... levels) {
    return new PredictionsCsv(new CsvWriter(out), seed, true, levels.clone(), new double[0]);
  }

  /**
   * Returns a writer that also gives a portfolio's value, quantiles and shortfalls, if there are
   * weights.
   */
  public PredictionsCsv withPortfolio(double[] portfolio, double... at) {
    return new PredictionsCsv(csv, seed, inSample, at.clone(), portfolio.clone());
  }

  /** Appends a series. The first sets the header, so all must have the same parameters. */
  public void write(Predictions predictions) {
    write(predictions, Map.of());
  }

  /** Appends a series with further columns, which must be the same for every series. */
  public void write(Predictions predictions, Map<String, double[]> further) {
    Law law = predictions.law();
    if (parameters.isEmpty()) {
      parameters = law.parameterNames();
      header(law);
      csv.texts(further.keySet()).endRow();
    } else if (!parameters.equals(law.parameterNames())) {
      throw new InvalidInputException(
          "this file has the parameters " + parameters + ", got " + law.parameterNames());
    }
    Series observed = predictions.observed();
    String name = observed.name();
    double[] logScores = predictions.logScores();
    double[] pit = law.isMultivariate() ? new double[0] : predictions.pit(seed);
    double[] noParameters = missing(parameters.size());
    for (int row = 0; row < predictions.length(); row++) {
      Optional<Predictive> predictive = predictions.find(row);
      csv.text(name).text(observed.time(row)).numbers(observed.row(row)).text(law.name());
      csv.numbers(predictive.isPresent() ? predictive.get().parameterValues() : noParameters);
      csv.number(logScores[row]);
      if (!law.isMultivariate()) {
        csv.number(pit[row]);
      }
      if (inSample && predictive.isEmpty()) {
        csv.numbers(
            missing(
                law.isMultivariate()
                    ? observed.dimension() * (observed.dimension() + 5) / 2
                    : 5 + 2 * levels.length));
      } else if (inSample && law.isMultivariate()) {
        multivariateFigures(predictive.get(), observed.row(row));
      } else if (inSample) {
        univariateFigures(predictive.get(), observed.value(row));
      }
      if (weights.length > 0) {
        portfolioFigures(predictive, observed.row(row));
      }
      for (double[] column : further.values()) {
        csv.number(column[row]);
      }
      csv.endRow();
    }
  }

  private static double[] missing(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private void header(Law law) {
    csv.text("series").text("time").texts(Headers.perColumn("observed", law));
    csv.text("distribution").texts(parameters).text("logScore");
    if (!law.isMultivariate()) {
      csv.text("pit");
    }
    if (inSample) {
      csv.texts(Headers.moments(law));
      if (!law.isMultivariate()) {
        // Plain "skewness" is a parameter's label.
        csv.text("momentSkewness").text("momentKurtosis");
        csv.texts(Headers.risks(levels));
      }
      csv.texts(Headers.perColumn("residual", law));
    }
    if (weights.length > 0) {
      csv.text("portfolio").texts(Headers.risks(levels));
    }
  }

  private void univariateFigures(Predictive predictive, double y) {
    Moments moments = predictive.moments();
    csv.numbers(moments.mean(), moments.variance(), moments.skewness(), moments.kurtosis());
    Figures.risks(csv, predictive, levels);
    csv.number(residual(y, moments.mean(), moments.variance()));
  }

  private void multivariateFigures(Predictive predictive, double[] y) {
    double[] means = predictive.means();
    double[][] covariance = predictive.covariance();
    Figures.moments(csv, means, covariance);
    for (int i = 0; i < y.length; i++) {
      csv.number(residual(y[i], means[i], covariance[i][i]));
    }
  }

  private void portfolioFigures(Optional<Predictive> predictive, double[] y) {
    if (predictive.isEmpty()) {
      csv.numbers(missing(1 + 2 * levels.length));
      return;
    }
    Outlook portfolio = predictive.get().portfolio(weights);
    csv.number(IntStream.range(0, y.length).mapToDouble(i -> weights[i] * y[i]).sum());
    Figures.risks(csv, portfolio, levels);
  }

  private static double residual(double y, double mean, double variance) {
    return Double.isFinite(variance) ? (y - mean) / Math.sqrt(variance) : Double.NaN;
  }
}
