package org.gas4j;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One window of a rolling run. */
public final class Refit {
  private final Series window;
  private final Map<String, Double> coefficients;
  private final double logLikelihood;
  private final @Nullable String failure;
  private final List<String> warnings;

  Refit(
      Series window,
      Map<String, Double> coefficients,
      double logLikelihood,
      @Nullable String failure,
      List<String> warnings) {
    this.window = window;
    this.coefficients = coefficients;
    this.logLikelihood = logLikelihood;
    this.failure = failure;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the rows that were fitted. */
  public Series window() {
    return window;
  }

  /**
   * Returns the coefficients that made the forecasts up to the next refit. After a failure they are
   * the last good ones; before any good ones, the best that the search found, or none.
   */
  public Map<String, Double> coefficientValues() {
    return coefficients;
  }

  /** Returns the log-likelihood that this window's own fit reached, or NaN. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns why the fit failed, if it did. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns the warnings of a fit that did not fail. */
  public List<String> warnings() {
    return warnings;
  }
}
