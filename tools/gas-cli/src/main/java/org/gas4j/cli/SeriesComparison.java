package org.gas4j.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gas4j.Series;
import org.gas4j.backtest.Comparison;
import org.gas4j.backtest.TestResult;
import org.gas4j.backtest.Weight;

/** The Diebold–Mariano tests of one series, by the score's name. */
record SeriesComparison(Comparison comparison, Map<String, TestResult> tests) {
  static SeriesComparison of(Comparison comparison) {
    Map<String, TestResult> tests = new LinkedHashMap<>();
    tests.put("nls", comparison.nls());
    for (Weight weight : comparison.first().hasCrps() ? Weight.values() : new Weight[0]) {
      tests.put(weight.label(), comparison.crps(weight));
    }
    return new SeriesComparison(comparison, tests);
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

  /** Returns one table over many series. */
  static TextTable table(List<SeriesComparison> all) {
    List<String> header = new ArrayList<>(List.of("series", "first NLS", "second NLS"));
    all.get(0).tests.keySet().forEach(score -> header.add(score + "  "));
    TextTable table = new TextTable(header);
    for (SeriesComparison one : all) {
      table.row().text(one.observed().name());
      table.fixed(5, one.comparison.first().nls()).fixed(5, one.comparison.second().nls());
      one.tests.values().forEach(test -> table.figure(cell(test)));
    }
    return table;
  }

  private static String cell(TestResult test) {
    return TextTable.decimals(2, test.statistic())
        + (test.p() < 0.01 ? "**" : test.p() < 0.05 ? "* " : "  ");
  }

  /** Returns why tests do not exist. */
  List<String> remarks() {
    return tests.values().stream()
        .map(TestResult::note)
        .filter(note -> !note.isEmpty())
        .distinct()
        .map(note -> observed().name() + ": " + note)
        .toList();
  }
}
