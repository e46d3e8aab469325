package org.gas4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.estimate.Estimation;
import org.gas4j.internal.estimate.Inference;
import org.gas4j.internal.estimate.PathQuantiles;
import org.gas4j.internal.util.Lazy;
import org.gas4j.internal.util.Require;

/** A score-driven model fitted to a series. Standard errors and paths are computed on first use. */
public final class Fit implements Estimate {
  final Estimation estimation;
  private final Model model;
  private final Series data;
  private final GasForecaster fitter;
  private final StandardErrors errors;
  private final Lazy<Filtered> filtered;
  private final Lazy<Inference> inference;

  Fit(
      Model model,
      Series data,
      Estimation estimation,
      GasForecaster fitter,
      StandardErrors errors) {
    this.model = model;
    this.data = data;
    this.estimation = estimation;
    this.fitter = fitter;
    this.errors = errors;
    filtered = new Lazy<>(() -> model.filter(data));
    inference = new Lazy<>(() -> new Inference(estimation, errors == StandardErrors.SANDWICH));
  }

  /** Returns the model at the estimated coefficients. */
  public Model model() {
    return model;
  }

  @Override
  public String description() {
    return model.spec().toString();
  }

  @Override
  public Law law() {
    return model.law();
  }

  @Override
  public Series data() {
    return data;
  }

  @Override
  public double logLikelihood() {
    return estimation.logLikelihood();
  }

  /** Returns whether the engine checked that no point nearby has a higher likelihood. */
  @Override
  public boolean converged() {
    return estimation.converged();
  }

  /** Returns the name of the optimiser. */
  public String optimizer() {
    return fitter.optimizerName();
  }

  /** Returns the optimiser's iterations from the start that led here. */
  public int iterations() {
    return estimation.iterations();
  }

  /**
   * Returns the mean log rate at which a change in the filter's start grows along the data. It is
   * negative where the filter is invertible.
   */
  public double growthRate() {
    return estimation.growthRate();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(warningsWithoutErrors());
    if (withoutErrors().isEmpty()) {
      warnings.addAll(inference.get().warnings());
    }
    return List.copyOf(warnings);
  }

  /** For a rolling run, whose windows have no standard errors to warn of. */
  List<String> warningsWithoutErrors() {
    List<String> warnings = new ArrayList<>(estimation.warnings());
    warnings.addAll(Estimate.super.warnings());
    return List.copyOf(warnings);
  }

  @Override
  public Map<String, Double> coefficientValues() {
    return model.coefficientValues();
  }

  @Override
  public int freeCoefficients() {
    return estimation.freeCoefficients();
  }

  /** Returns the kind of standard errors that the fit has. */
  public StandardErrors errors() {
    return errors;
  }

  private String withoutErrors() {
    if (errors == StandardErrors.NONE) {
      return "standard errors were not requested";
    }
    return converged() ? "" : "the fit did not converge";
  }

  @Override
  public List<Coefficient> coefficients() {
    List<String> names = model.structure().names();
    double[] values = model.dynamics.coefficients();
    String reason = withoutErrors();
    double[][] covariance = reason.isEmpty() ? covariance() : new double[0][];
    List<Coefficient> table = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (estimation.isFixed(i)) {
        table.add(Coefficient.fixed(names.get(i), values[i]));
      } else if (reason.isEmpty()) {
        table.add(
            Coefficient.of(
                names.get(i), values[i], Math.sqrt(covariance[i][i]), inference.get().note(i)));
      } else {
        table.add(Coefficient.of(names.get(i), values[i], Double.NaN, reason));
      }
    }
    return List.copyOf(table);
  }

  /**
   * Returns the covariance of the {@link #coefficients}: zero for a fixed one, and NaN for one
   * without a standard error.
   */
  public double[][] covariance() {
    if (withoutErrors().isEmpty()) {
      return inference.get().covariance();
    }
    int count = model.structure().names().size();
    double[][] unknown = new double[count][count];
    Arrays.stream(unknown).forEach(row -> Arrays.fill(row, Double.NaN));
    return unknown;
  }

  /**
   * Returns confidence bands for the filtered parameters.
   *
   * @param level such as 0.95
   * @param draws the number of filters to run, such as 1,000
   */
  public Bands bands(double level, int draws, long seed) {
    if (!withoutErrors().isEmpty()) {
      throw new InvalidInputException(
          data.name() + ": bands rest on standard errors, and " + withoutErrors());
    }
    return new Bands(
        level,
        law().parameterNames(),
        new PathQuantiles(
            estimation,
            inference.get(),
            Require.level(level),
            Require.atLeast(2, draws, "the number of draws"),
            seed,
            model.workers));
  }

  /** Fits the same model to a similar series, starting from this result. */
  Fit refit(Series similar) {
    return fitter.train(similar, this);
  }

  @Override
  public Map<String, Double> unconditional() {
    return model.unconditional();
  }

  @Override
  public Predictions predictions() {
    return filtered.get().predictions();
  }

  @Override
  public Predictions predict(Series series, int from) {
    return new FilterRun(model.start(), series, from).predictions;
  }

  /** Returns where the filter stands after the last row. */
  public FilterState state() {
    return filtered.get().state();
  }

  @Override
  public Optional<Map<String, Double>> nextParameters() {
    return state().nextParameters();
  }

  /** Forecasts so many steps past the last row, with the default number of paths and seed. */
  public Forecast forecast(int horizon) {
    return forecast(ForecastPlan.horizon(horizon));
  }

  /** Forecasts past the last row. */
  public Forecast forecast(ForecastPlan plan) {
    return new Forecast(state(), plan, warnings());
  }

  @Override
  public String toString() {
    return description() + " fitted to " + data;
  }
}
