package org.gas4j.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gas4j.Predictions;
import org.gas4j.Predictive;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Lazy;
import org.gas4j.internal.util.Require;

/**
 * Proper scores of a run of forecasts; lower is better. A row without an observation or a forecast
 * has the score NaN and does not count in a mean.
 */
public final class Scores {
  private final Predictions predictions;
  private final Weights weights;
  private final Lazy<double[][]> crps;

  private Scores(Predictions predictions, Weighting weighting) {
    this.predictions = predictions;
    weights = weighting.resolve(predictions.observed().column(0));
    crps = new Lazy<>(() -> integrate(weighting));
  }

  /** Scores with the default weights. */
  public static Scores of(Predictions predictions) {
    return of(predictions, Weighting.defaults());
  }

  /** Scores with these weights. The CRPS is computed on first use. */
  public static Scores of(Predictions predictions, Weighting weighting) {
    return new Scores(predictions, weighting);
  }

  private double[][] integrate(Weighting weighting) {
    if (!hasCrps()) {
      throw new InvalidInputException(
          predictions.observed().name() + ": the CRPS is for one column; use the log score");
    }
    Crps integral = Crps.create(predictions.law(), weighting, weights);
    double[][] scores = new double[Weights.COUNT][predictions.length()];
    Arrays.stream(scores).forEach(path -> Arrays.fill(path, Double.NaN));
    for (int row = 0; row < predictions.length(); row++) {
      Require.notInterrupted();
      double y = predictions.observed().value(row);
      Optional<Predictive> law = predictions.find(row);
      if (law.isPresent() && !Double.isNaN(y)) {
        double[] five = integral.of(law.get(), y);
        for (int w = 0; w < five.length; w++) {
          scores[w][row] = five[w];
        }
      }
    }
    return scores;
  }

  /** Returns what was scored. */
  public Predictions predictions() {
    return predictions;
  }

  /** Returns the negative mean log score. */
  public double nls() {
    return predictions.nls();
  }

  /** Returns each row's negative log score. */
  public double[] nlsByRow() {
    return Arrays.stream(predictions.logScores()).map(score -> -score).toArray();
  }

  /** Returns whether there is a CRPS, which there is for a univariate law. */
  public boolean hasCrps() {
    return !predictions.law().isMultivariate();
  }

  /** Returns the mean weighted CRPS. */
  public double crps(Weight weight) {
    return Samples.mean(Samples.present(crpsByRow(weight)));
  }

  /** Returns each row's weighted CRPS, ∫ w(z) (F(z) − 1{y &lt; z})² dz. */
  @SuppressWarnings("EnumOrdinal") // The sums are kept in the order of the constants.
  public double[] crpsByRow(Weight weight) {
    return crps.get()[weight.ordinal()].clone();
  }

  /** Returns the mean m of the weights. */
  public double weightMean() {
    return weights.mean;
  }

  /** Returns the standard deviation d of the weights; 1 if the observations could not set it. */
  public double weightStandardDeviation() {
    return weights.deviation;
  }

  /** Returns which rows have no score or an infinite one. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double[] scores = predictions.logScores();
    long unforecast =
        IntStream.range(0, scores.length)
            .filter(
                row ->
                    predictions.find(row).isEmpty()
                        && !Double.isNaN(predictions.observed().value(row)))
            .count();
    if (unforecast > 0) {
      warnings.add(
          unforecast
              + " of "
              + scores.length
              + " rows have an observation but no forecast; leaving them out flatters a model that"
              + " broke down there");
    }
    long lacking =
        IntStream.range(0, scores.length)
            .filter(row -> Arrays.stream(predictions.observed().row(row)).anyMatch(Double::isNaN))
            .count();
    if (lacking > 0) {
      warnings.add(lacking + " of " + scores.length + " rows lack an observation and are left out");
    }
    IntStream.range(0, scores.length)
        .filter(row -> Double.isInfinite(scores[row]))
        .findFirst()
        .ifPresent(
            row ->
                warnings.add(
                    "the forecast for time "
                        + predictions.observed().time(row)
                        + " gave its observation zero density, so the log score is infinite"));
    return List.copyOf(warnings);
  }
}
