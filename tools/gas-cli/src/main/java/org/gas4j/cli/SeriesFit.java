package org.gas4j.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gas4j.Bands;
import org.gas4j.Bootstrap;
import org.gas4j.Coefficient;
import org.gas4j.Estimate;
import org.gas4j.Fit;
import org.gas4j.report.internal.DiagnosticTests;
import org.gas4j.report.internal.ResultTables;
import org.jspecify.annotations.Nullable;

/** The fit of one series with whatever else was asked for, as text and as JSON. */
record SeriesFit(
    Estimate fit,
    @Nullable DiagnosticTests diagnostics,
    @Nullable Bands bands,
    @Nullable Bootstrap bootstrap) {
  private static final double TAIL = ResultTables.BOOTSTRAP_TAIL;

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(fit.warnings());
    warnings.addAll(bands == null ? List.of() : bands.warnings());
    warnings.addAll(bootstrap == null ? List.of() : bootstrap.warnings());
    return warnings;
  }

  /**
   * Returns the columns of the bands, if asked for; they are empty for a fit that did not converge.
   */
  Map<String, double[]> bandColumns(boolean asked) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    if (asked) {
      double[] none = new double[fit.data().length()];
      Arrays.fill(none, Double.NaN);
      for (String name : fit.law().parameterNames()) {
        columns.put("lower." + name, bands == null ? none : bands.lower(name));
        columns.put("upper." + name, bands == null ? none : bands.upper(name));
      }
    }
    return columns;
  }

  String toText() {
    // A summary ends with its warnings, which the command sends to standard error.
    String summary = fit.summary();
    int end = summary.indexOf("\nwarning: ");
    return (end < 0 ? summary : summary.substring(0, end))
        + (bootstrap == null ? "" : "\n" + ResultTables.bootstrap(fit, bootstrap))
        + (diagnostics == null ? "" : "\n" + diagnostics.table());
  }

  Map<String, Object> toJson() {
    Map<String, Object> object = Json.series(fit.data().name(), fit.law());
    object.put("observations", fit.observations());
    object.put("converged", fit.converged());
    object.put("logLikelihood", fit.logLikelihood());
    object.put("aic", fit.aic());
    object.put("bic", fit.bic());
    object.put("coefficients", fit.coefficients().stream().map(this::toJson).toList());
    object.put("unconditional", fit.unconditional());
    object.put("next", Json.parameters(fit.nextParameters(), fit.law()));
    object.put("warnings", warnings());
    if (fit instanceof Fit scoreDriven) {
      object.put("optimizer", scoreDriven.optimizer());
      object.put("iterations", scoreDriven.iterations());
    }
    if (diagnostics != null) {
      object.put("diagnostics", Diagnostics.toJson(diagnostics));
    }
    return object;
  }

  private Map<String, Object> toJson(Coefficient coefficient) {
    String name = coefficient.name();
    Map<String, Object> object = Json.object("name", name);
    object.put("estimate", coefficient.estimate());
    object.put("standardError", coefficient.standardError());
    object.put("t", coefficient.t());
    object.put("p", coefficient.p());
    if (!coefficient.note().isEmpty()) {
      object.put("note", coefficient.note());
    }
    if (coefficient.isFixed()) {
      object.put("fixed", true);
    }
    if (bootstrap != null) {
      Map<String, Object> draws = Json.object("standardError", bootstrap.standardError(name));
      draws.put("lower", bootstrap.quantile(name, TAIL));
      draws.put("upper", bootstrap.quantile(name, 1 - TAIL));
      object.put("bootstrap", draws);
    }
    return object;
  }
}
