package org.gas4j;

import java.util.Map;
import java.util.Optional;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.util.Rows;

/** A model and where its filter stands between two observations: all that a forecast needs. */
public final class FilterState {
  private final Model model;
  private final double[] memory;

  FilterState(Model model, double[] memory) {
    this.model = model;
    this.memory = memory;
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the law of the next observation, for a model without regressors. */
  public Predictive next() {
    return next(future(Map.of(), 1).row(0));
  }

  /** Returns the next natural parameters, unless they depend on regressors or are out of range. */
  public Optional<Map<String, Double>> nextParameters() {
    if (!model.structure().regressors().isEmpty()) {
      return Optional.empty();
    }
    double[] theta = predict(new double[0]);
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
    return new Forecast(this, plan);
  }

  Rows future(Map<String, double[]> regressors, int length) {
    return Samples.future(model.structure().regressors(), regressors, length);
  }

  /** Returns the law of the next observation, whose regressors are {@code x}. */
  Predictive next(double[] x) {
    double[] theta = predict(x);
    Optional<String> violation = model.law().family().violation(theta);
    if (violation.isPresent()) {
      throw new InvalidInputException(
          "the next parameters are outside the range of "
              + model.law().name()
              + ": "
              + violation.get());
    }
    return new Predictive(model.law(), theta);
  }

  private double[] predict(double[] x) {
    Recursion recursion = newRecursion();
    recursion.predict(x);
    return recursion.parameters();
  }

  Recursion newRecursion() {
    Recursion recursion = new Recursion(model.dynamics);
    rewind(recursion);
    return recursion;
  }

  void rewind(Recursion recursion) {
    recursion.restore(memory);
  }
}
