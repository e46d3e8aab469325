package org.gas4j.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gas4j.Series;
import org.gas4j.backtest.Comparison;
import org.gas4j.backtest.TestResult;
import org.gas4j.backtest.Weight;
import org.gas4j.report.internal.ComparisonTables;

/** The Diebold–Mariano tests of one series, by the score's name. */
record SeriesComparison(Comparison comparison, Map<String, TestResult> tests) {
  static SeriesComparison of(Comparison comparison) {
    return new SeriesComparison(comparison, ComparisonTables.tests(comparison));
  }

  Series observed() {
    return comparison.first().predictions().observed();
  }

  Map<String, double[]> byRow() {
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("firstLogScore", comparison.first().predictions().logScores());
    columns.put("secondLogScore", comparison.second().predictions().logScores());
    columns.put("cumulativeDifference", comparison.cumulativeLogScoreDifference());
    return columns;
  }

  Map<String, Object> toJson() {
    Map<String, Object> object = Json.object("series", observed().name());
    object.put("nls", test("nls", comparison.first().nls(), comparison.second().nls()));
    for (Weight weight : Weight.values()) {
      object.put(
          weight.label(),
          comparison.first().hasCrps()
              ? test(
                  weight.label(), comparison.first().crps(weight), comparison.second().crps(weight))
              : null);
    }
    return object;
  }

  private Map<String, Object> test(String score, double first, double second) {
    Map<String, Object> object = Json.test(Objects.requireNonNull(tests.get(score)));
    object.put("first", first);
    object.put("second", second);
    return object;
  }
}
