package org.gas4j.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gas4j.Bands;
import org.gas4j.Bootstrap;
import org.gas4j.Coefficient;
import org.gas4j.Estimate;
import org.gas4j.Filtered;
import org.gas4j.Model;
import org.gas4j.Predictions;
import org.gas4j.Series;
import org.gas4j.Simulation;
import org.gas4j.report.internal.DiagnosticTests;
import org.gas4j.report.internal.ResultTables;
import org.gas4j.report.internal.TextTable;
import org.jspecify.annotations.Nullable;

/** The sections of a model's path through one series: fitted, filtered or simulated. */
final class ModelSections {
  private ModelSections() {}

  static Section fit(
      Estimate fit, @Nullable Bands bands, @Nullable Bootstrap bootstrap, Settings settings) {
    Confidence confidence = bands == null ? Confidence.of(fit, settings) : Confidence.of(bands);
    String name = Section.name(fit.data());
    TextTable figures =
        new TextTable(List.of("fit", "observations", "log-likelihood", "AIC", "BIC", "converged"));
    figures.row().text(name).count(fit.observations()).fixed(4, fit.logLikelihood());
    figures.fixed(2, fit.aic()).fixed(2, fit.bic()).text(fit.converged() ? "yes" : "NO");
    Blocks blocks =
        new Blocks()
            .text(fit.description() + "; " + Section.span(fit.data()) + ".")
            .table(coefficients(fit.coefficients()))
            .table(parameters(fit.unconditional(), fit.nextParameters().orElse(Map.of())))
            .table(figures);
    List<String> warnings = new ArrayList<>(fit.warnings());
    warnings.addAll(confidence.warnings());
    if (bootstrap != null) {
      blocks.table(ResultTables.bootstrap(fit, bootstrap));
      warnings.addAll(bootstrap.warnings());
    }
    Predictions run = fit.predictions();
    paths(blocks, run, confidence, settings, true);
    return new Section("Fit of " + name, warnings, figures, diagnostics(blocks, run, settings));
  }

  static Section filter(Filtered filtered, Settings settings) {
    Model model = filtered.state().model();
    Series data = filtered.data();
    TextTable figures = new TextTable(List.of("filter", "rows", "log-likelihood"));
    figures.row().text(Section.name(data)).count(data.length()).fixed(4, filtered.logLikelihood());
    TextTable given = new TextTable(List.of("coefficient", "value"));
    model.coefficientValues().forEach((name, value) -> given.row().text(name).numbers(value));
    Blocks blocks =
        new Blocks()
            .text(model.law().name() + " at given coefficients; " + Section.span(data) + ".")
            .table(figures)
            .table(given)
            .table(
                parameters(
                    model.unconditional(), filtered.state().nextParameters().orElse(Map.of())));
    Predictions run = filtered.predictions();
    paths(blocks, run, Confidence.none("the coefficients are given"), settings, true);
    return new Section(
        "Filter of " + Section.name(data),
        filtered.warnings(),
        figures,
        diagnostics(blocks, run, settings));
  }

  static Section simulation(Simulation simulation, Settings settings) {
    Series series = simulation.series();
    Predictions run = simulation.predictions();
    TextTable table = new TextTable(List.of("simulated", "mean", "lowest", "highest"));
    for (int column = 0; column < series.dimension(); column++) {
      describe(table, series.columns().get(column), series.column(column));
    }
    run.law().parameterNames().forEach(name -> describe(table, name, run.parameter(name)));
    Blocks blocks =
        new Blocks()
            .text(series.length() + " rows drawn from " + run.law().name() + ".")
            .table(table);
    paths(blocks, run, Confidence.none("these are the true parameters"), settings, false);
    return new Section("Simulation of " + Section.name(series), List.of(), null, blocks);
  }

  private static void describe(TextTable table, String name, double[] values) {
    var range = Chart.range(values);
    table.row().text(name).numbers(range.getAverage(), range.getMin(), range.getMax());
  }

  /** Adds the charts over time; those of a multivariate law include each column's diagnostics. */
  static void paths(
      Blocks blocks, Predictions run, Confidence confidence, Settings settings, boolean diagnose) {
    if (run.length() == 0) {
      return;
    }
    PathCharts paths = new PathCharts(run, Timeline.of(run.observed()), confidence, settings);
    if (run.law().isMultivariate()) {
      ColumnCharts.addTo(blocks, paths, diagnose);
    } else {
      paths.addTo(blocks);
    }
  }

  static Blocks diagnostics(Blocks blocks, Predictions run, Settings settings) {
    blocks.heading("Diagnostics").table(new DiagnosticTests(run, settings.seed()).table());
    return run.law().isMultivariate()
        ? blocks
        : DiagnosticCharts.addTo(blocks, run, settings.seed());
  }

  private static TextTable coefficients(List<Coefficient> all) {
    if (all.stream()
        .allMatch(
            one -> Double.isNaN(one.standardError()) && one.note().equals(all.get(0).note()))) {
      TextTable plain = new TextTable(List.of("coefficient", "estimate", ""));
      all.forEach(
          one ->
              plain
                  .row()
                  .text(one.name())
                  .numbers(one.estimate())
                  .text(plain.length() == 1 ? one.note() : ""));
      return plain;
    }
    TextTable table = new TextTable(List.of("coefficient", "estimate", "std. error", "t", "p", ""));
    for (Coefficient one : all) {
      table.row().text(one.name()).numbers(one.estimate(), one.standardError());
      table.fixed(2, one.t()).p(one.p()).text(one.note());
    }
    return table;
  }

  private static TextTable parameters(Map<String, Double> unconditional, Map<String, Double> next) {
    TextTable table = new TextTable(List.of("parameter", "unconditional", "next"));
    unconditional.forEach(
        (name, level) ->
            table.row().text(name).numbers(level, next.getOrDefault(name, Double.NaN)));
    return table;
  }
}
