package org.gas4j.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gas4j.backtest.Comparison;
import org.gas4j.backtest.TestResult;
import org.gas4j.backtest.Weight;

/** The Diebold–Mariano tests of two runs, and their table. */
public final class ComparisonTables {
  private ComparisonTables() {}

  /** Returns the tests by the score's name. */
  public static Map<String, TestResult> tests(Comparison comparison) {
    Map<String, TestResult> tests = new LinkedHashMap<>();
    tests.put("nls", comparison.nls());
    for (Weight weight : comparison.first().hasCrps() ? Weight.values() : new Weight[0]) {
      tests.put(weight.label(), comparison.crps(weight));
    }
    return tests;
  }

  public static String legend(String first, String second) {
    return "Diebold-Mariano statistics: negative favours "
        + first
        + ", positive "
        + second
        + " (* p < 0.05, ** p < 0.01)";
  }

  /** Returns one table over many series. */
  public static TextTable table(List<Comparison> all) {
    List<String> scores =
        all.stream().flatMap(one -> tests(one).keySet().stream()).distinct().toList();
    List<String> header = new ArrayList<>(List.of("series", "first NLS", "second NLS"));
    scores.forEach(score -> header.add(score + "  "));
    TextTable table = new TextTable(header);
    for (Comparison one : all) {
      table.row().text(name(one)).fixed(5, one.first().nls()).fixed(5, one.second().nls());
      tests(one).values().forEach(test -> table.figure(cell(test)));
    }
    return table;
  }

  private static String name(Comparison comparison) {
    return comparison.first().predictions().observed().name();
  }

  private static String cell(TestResult test) {
    return TextTable.decimals(2, test.statistic())
        + (test.p() < 0.01 ? "**" : test.p() < 0.05 ? "* " : "  ");
  }

  /** Returns why tests do not exist. */
  public static List<String> remarks(Comparison comparison) {
    return tests(comparison).values().stream()
        .map(TestResult::note)
        .filter(note -> !note.isEmpty())
        .distinct()
        .map(note -> name(comparison) + ": " + note)
        .toList();
  }
}
