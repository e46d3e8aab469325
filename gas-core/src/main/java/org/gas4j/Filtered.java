package org.gas4j;

import java.util.List;
import java.util.stream.Stream;
import org.gas4j.internal.filter.Likelihood;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.util.Lazy;

/** The result of running a model's filter over a series. */
public final class Filtered {
  private final Series data;
  private final FilterRun run;
  private final Lazy<Predictions> predictions;
  private final Lazy<List<String>> warnings;

  Filtered(FilterState start, Series data) {
    this.data = data;
    run = new FilterRun(start, data, data.length());
    predictions = new Lazy<>(() -> new FilterRun(start, data, 0).predictions);
    warnings =
        new Lazy<>(
            () ->
                Stream.of(DataWarnings.partlyMissing(data), run.warnings, invertibility(start))
                    .flatMap(List::stream)
                    .toList());
  }

  /**
   * A few rows of an update say little about the mean growth rate, so only a whole run is judged.
   */
  private List<String> invertibility(FilterState start) {
    if (start.rows() > 0 || data.length() == 0 || !Double.isFinite(run.logLikelihood)) {
      return List.of();
    }
    Model model = start.model();
    Sample sample = Samples.of(model.law().family(), model.structure().regressors(), data);
    return Likelihood.invertibilityWarning(
        Likelihood.of(model.structure(), sample).growthRate(model.dynamics));
  }

  /** Returns the rows that were taken in. */
  public Series data() {
    return data;
  }

  /** Returns the sum of their log scores. */
  public double logLikelihood() {
    return run.logLikelihood;
  }

  /** Returns the law of each row given the rows before it, computed on first use. */
  public Predictions predictions() {
    return predictions.get();
  }

  /** Returns where the filter stands after the last row, to forecast from. */
  public FilterState state() {
    return run.end;
  }

  /** Returns what a user should know before relying on the result. */
  public List<String> warnings() {
    return warnings.get();
  }
}
