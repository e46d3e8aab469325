package org.gas4j.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gas4j.Series;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.backtest.Scores;
import org.gas4j.backtest.Weight;
import org.gas4j.report.Report;
import org.gas4j.report.internal.DiagnosticTests;
import org.gas4j.report.internal.ResultTables;
import org.gas4j.report.internal.TextTable;
import org.jspecify.annotations.Nullable;

/** The verdicts on one series. Forecasts of a value at risk alone have no scores or diagnostics. */
record SeriesBacktest(
    Series observed,
    @Nullable Scores scores,
    @Nullable DiagnosticTests diagnostics,
    List<RiskBacktest> risks) {

  /** Returns each row's figures by column name. */
  Map<String, double[]> byRow() {
    Map<String, double[]> columns = new LinkedHashMap<>();
    if (scores != null) {
      columns.put("nls", scores.nlsByRow());
      for (Weight weight : scores.hasCrps() ? Weight.values() : new Weight[0]) {
        columns.put(weight.label(), scores.crpsByRow(weight));
      }
    }
    for (RiskBacktest risk : risks) {
      double[] hits = risk.valueAtRisk();
      double[] values = risk.observed();
      Arrays.setAll(hits, row -> Double.isNaN(hits[row] + values[row]) ? Double.NaN : 0);
      Arrays.stream(risk.hitRows()).forEach(row -> hits[row] = 1);
      String level = "[" + TextTable.rounded(risk.level()) + "]";
      columns.put("quantile" + level, risk.valueAtRisk());
      columns.put("hit" + level, hits);
    }
    return columns;
  }

  Report addTo(Report report) {
    return scores == null
        ? report.withBacktest(risks.get(0), observed)
        : report.withBacktest(scores);
  }

  Map<String, Object> toJson() {
    Map<String, Object> object = Json.object("series", observed.name());
    object.put("nls", scores == null ? Double.NaN : scores.nls());
    object.put("crps", null);
    object.put("pit", null);
    if (scores != null && scores.hasCrps()) {
      Map<String, Object> crps = new LinkedHashMap<>();
      for (Weight weight : Weight.values()) {
        crps.put(weight.label(), scores.crps(weight));
      }
      object.put("crps", crps);
      object.put("weightMean", scores.weightMean());
      object.put("weightSd", scores.weightStandardDeviation());
    }
    if (diagnostics != null) {
      object.putAll(Diagnostics.toJson(diagnostics));
    }
    object.put("valueAtRisk", risks.stream().map(RiskFigures::toJson).toList());
    return object;
  }

  String toText() {
    List<Object> blocks = new ArrayList<>();
    String span = observed.time(0) + " to " + observed.time(observed.length() - 1);
    blocks.add(observed.name() + ": " + observed.length() + " forecasts, " + span + "\n");
    if (scores != null) {
      blocks.add(ResultTables.scores(scores));
    }
    if (!risks.isEmpty()) {
      blocks.add(RiskFigures.toText(risks));
    }
    if (diagnostics != null) {
      blocks.add(diagnostics.table());
    }
    return blocks.stream().map(Object::toString).collect(Collectors.joining("\n"));
  }
}
