package org.gas4j;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Anything that a rolling run can refit and ask for one-step forecasts: a score-driven model, a
 * baseline, or your own. It is called from several threads at once.
 */
@FunctionalInterface
public interface Forecaster {
  /**
   * Fits a window of the series.
   *
   * @param previous this forecaster's result for an earlier window, to start from; or null
   * @throws org.gas4j.api.InvalidInputException if this window cannot be fitted
   */
  Trained train(Series window, @Nullable Trained previous);

  /** Refuses a series that is bad input as a whole, before any window is fitted. */
  default void check(Series data) {}

  /** A forecaster with its coefficients set. */
  interface Trained {
    /**
     * Filters a series from its start and returns the predictions for {@code data.slice(from,
     * data.length())}. None may depend on its own row or a later one.
     */
    Predictions predict(Series data, int from);

    /** Returns the coefficients by name. */
    default Map<String, Double> coefficientValues() {
      return Map.of();
    }

    /** Returns the log-likelihood of the window that it was fitted to, or NaN. */
    default double logLikelihood() {
      return Double.NaN;
    }

    /** Returns whether the fit can be trusted; if not, {@link #warnings} starts with why. */
    default boolean converged() {
      return true;
    }

    /** Returns what a user should know before relying on the fit. */
    default List<String> warnings() {
      return List.of();
    }
  }
}
