package org.gas4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Ensemble;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Rows;
import org.jspecify.annotations.Nullable;

/** A model and where its filter stands between two observations: all that a forecast needs. */
public final class FilterState {
  private final Model model;
  private final double[] memory;
  private final long rows;
  private final @Nullable String lastTime;

  FilterState(Model model, double[] memory, long rows, @Nullable String lastTime) {
    this.model = model;
    this.memory = memory;
    this.rows = rows;
    this.lastTime = lastTime;
  }

  /** Returns the state that had this {@link #memory} after so many {@link #rows}. */
  public static FilterState of(Model model, double[] memory, long rows) {
    int size = model.start().memory.length;
    if (memory.length != size || rows < 0) {
      throw new InvalidInputException(
          "the filter's state must have "
              + size
              + " values and no negative number of rows, got "
              + memory.length
              + " values and "
              + rows
              + " rows");
    }
    Arrays.stream(memory).forEach(value -> Require.finite(value, "the filter's state"));
    return new FilterState(model, memory.clone(), rows, null);
  }

  /** Returns a copy whose last row had this time. */
  public FilterState withLastTime(String time) {
    return new FilterState(model, memory, rows, time);
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /**
   * Returns all that the filter remembers of the varying elements: their states as far back as the
   * longest autoregressive lag (at least one), their scaled scores as far back as the longest score
   * lag, and under leverage their last leverage terms. Each of the three runs from the newest row
   * back.
   */
  public double[] memory() {
    return memory.clone();
  }

  /** Returns the number of rows taken in so far, missing ones included. */
  public long rows() {
    return rows;
  }

  /** Returns the time of the last row taken in, if it had one. */
  public Optional<String> lastTime() {
    return Optional.ofNullable(lastTime);
  }

  /**
   * Filters on through the rows of a series that come after {@link #lastTime}. Where either has no
   * time, all rows are new.
   */
  public Filtered update(Series data) {
    return new Filtered(this, lastTime == null ? data : data.after(lastTime));
  }

  /** Returns a filter that goes on from here one observation at a time. */
  public OnlineFilter online() {
    return new OnlineFilter(this);
  }

  /** Returns the law of the next observation, given its regressors if the model has any. */
  public Predictive next(double... regressors) {
    return online().next(regressors);
  }

  /** Returns the next natural parameters, unless they depend on regressors or are out of range. */
  public Optional<Map<String, Double>> nextParameters() {
    if (!model.structure().regressors().isEmpty()) {
      return Optional.empty();
    }
    Recursion recursion = newRecursion();
    recursion.predict(new double[0]);
    double[] theta = recursion.parameters();
    return model.law().family().violation(theta).isPresent()
        ? Optional.empty()
        : Optional.of(NamedValues.of(model.law().family().names(), theta));
  }

  /** Forecasts so many steps with the default number of paths and seed. */
  public Forecast forecast(int horizon) {
    return forecast(ForecastPlan.horizon(horizon));
  }

  /** Forecasts: exactly for one step, and by simulated paths beyond. */
  public Forecast forecast(ForecastPlan plan) {
    return new Forecast(this, plan, List.of());
  }

  /** Returns the state after a series, which a recursion from here has just gone through. */
  FilterState after(Series data, Recursion recursion) {
    if (data.length() == 0) {
      return this;
    }
    return new FilterState(
        model,
        recursion.memory(),
        rows + data.length(),
        data.hasTimes() ? data.time(data.length() - 1) : null);
  }

  Rows future(Map<String, double[]> regressors, int length) {
    return Samples.future(model.structure().regressors(), regressors, length);
  }

  Recursion newRecursion() {
    Recursion recursion = new Recursion(model.dynamics);
    recursion.restore(memory);
    return recursion;
  }

  Ensemble newEnsemble(int size) {
    return Ensemble.of(model.dynamics, memory, size);
  }
}
