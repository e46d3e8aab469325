package org.gas4j.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.gas4j.Predictions;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.backtest.TestResult;

/** Backtests of value at risk, and their table. */
public final class RiskTables {
  private RiskTables() {}

  /** Backtests a univariate run, or the portfolio of a multivariate one if there is one. */
  public static List<RiskBacktest> backtests(Predictions run, double[] portfolio, double[] levels) {
    if (run.law().isMultivariate() && portfolio.length == 0) {
      return List.of();
    }
    return Arrays.stream(levels)
        .mapToObj(
            level ->
                portfolio.length == 0
                    ? RiskBacktest.of(run, level)
                    : RiskBacktest.ofPortfolio(run, portfolio, level))
        .toList();
  }

  public static String zone(RiskBacktest test) {
    return test.trafficLight().name().toLowerCase(Locale.ROOT);
  }

  private static String title(RiskBacktest test) {
    return TextTable.percent(test.level());
  }

  /** Returns a table with a column for each level. */
  public static TextTable table(List<RiskBacktest> tests) {
    List<String> header = new ArrayList<>(List.of("value at risk"));
    tests.forEach(test -> header.add(title(test)));
    TextTable table = new TextTable(header);
    row(table, "hits", tests, test -> test.hits() + " of " + test.observations());
    row(table, "actual over expected", tests, test -> TextTable.rounded(test.actualOverExpected()));
    row(table, "Basel traffic light", tests, RiskTables::zone);
    row(table, "Kupiec (p)", tests, test -> cell(test.kupiec()));
    row(table, "Christoffersen (p)", tests, test -> cell(test.christoffersen()));
    row(table, "dynamic quantile (p)", tests, test -> cell(test.dynamicQuantile()));
    row(table, "mean excess", tests, test -> TextTable.rounded(test.meanExcess()));
    row(table, "largest excess", tests, test -> TextTable.rounded(test.maxExcess()));
    row(table, "quantile loss", tests, test -> TextTable.rounded(test.quantileLoss()));
    row(table, "FZ0 loss", tests, test -> TextTable.rounded(test.fzLoss()));
    return table;
  }

  private static void row(
      TextTable table,
      String title,
      List<RiskBacktest> tests,
      Function<RiskBacktest, String> cell) {
    table.row().text(title);
    tests.forEach(test -> table.figure(cell.apply(test)));
  }

  private static String cell(TestResult result) {
    return Double.isNaN(result.statistic())
        ? "-"
        : String.format(Locale.ROOT, "%.3f (%.4f)", result.statistic(), result.p());
  }

  /** Returns what the table cannot say, one remark an entry. */
  public static List<String> remarks(List<RiskBacktest> tests) {
    List<String> remarks = new ArrayList<>();
    for (RiskBacktest test : tests) {
      String at = "at " + title(test) + ", ";
      test.notes().forEach(note -> remarks.add(at + note));
      if (!test.christoffersen().note().isEmpty()) {
        remarks.add(at + "Christoffersen: " + test.christoffersen().note());
      }
      if (!test.dynamicQuantile().note().isEmpty()) {
        remarks.add(at + "dynamic quantile: " + test.dynamicQuantile().note());
      }
    }
    return remarks;
  }
}
