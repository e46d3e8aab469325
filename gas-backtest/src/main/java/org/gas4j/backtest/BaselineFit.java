package org.gas4j.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Coefficient;
import org.gas4j.Estimate;
import org.gas4j.FitOptions;
import org.gas4j.Law;
import org.gas4j.Predictions;
import org.gas4j.Series;
import org.gas4j.StandardErrors;
import org.gas4j.internal.util.Lazy;

/** What a fitted GARCH and a fitted DCC model share. */
abstract class BaselineFit implements Estimate {
  private final Law law;
  private final Series data;
  private final Lazy<List<Coefficient>> coefficients;

  BaselineFit(Law law, Series data, FitOptions options) {
    this.law = law;
    this.data = data;
    coefficients = new Lazy<>(() -> List.copyOf(table(options.errorsFor(freeCoefficients()))));
  }

  abstract List<Stage> stages();

  abstract List<Coefficient> table(StandardErrors errors);

  /** Returns the natural parameters from one row up to the one after the last. */
  abstract double[][] parameters(Series series, int from);

  abstract double[] unconditionalParameters();

  @Override
  public Law law() {
    return law;
  }

  @Override
  public Series data() {
    return data;
  }

  @Override
  public List<Coefficient> coefficients() {
    return coefficients.get();
  }

  @Override
  public Map<String, Double> coefficientValues() {
    Map<String, Double> estimates = new LinkedHashMap<>();
    table(StandardErrors.NONE).forEach(c -> estimates.put(c.name(), c.estimate()));
    return Collections.unmodifiableMap(estimates);
  }

  @Override
  public int freeCoefficients() {
    return stages().stream().mapToInt(stage -> stage.values.length).sum();
  }

  @Override
  public boolean converged() {
    return stages().stream().allMatch(stage -> stage.peak.converged());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Stage stage : stages()) {
      warnings.addAll(stage.peak.converged() ? warnings.size() : 0, stage.warnings());
    }
    warnings.addAll(Estimate.super.warnings());
    return List.copyOf(warnings);
  }

  @Override
  public Map<String, Double> unconditional() {
    return law.at(unconditionalParameters()).parameters();
  }

  @Override
  public Optional<Map<String, Double>> nextParameters() {
    return Optional.of(law.at(parameters(data, data.length())[0]).parameters());
  }

  @Override
  public Predictions predict(Series series, int from) {
    Series rows = series.slice(from, series.length());
    return Predictions.of(law, rows, Arrays.copyOf(parameters(series, from), rows.length()));
  }
}
