package org.gas4j.report.internal;

import java.util.List;
import java.util.Locale;
import org.gas4j.Bootstrap;
import org.gas4j.Estimate;
import org.gas4j.Predictions;
import org.gas4j.Roll;
import org.gas4j.backtest.Scores;
import org.gas4j.backtest.Weight;

/** The tables of rolling runs, scores and bootstraps. */
public final class ResultTables {
  /** What a bootstrap interval leaves out at each end. */
  public static final double BOOTSTRAP_TAIL = 0.025;

  private ResultTables() {}

  public static int forecasts(Roll roll) {
    Predictions predictions = roll.predictions();
    int count = 0;
    for (int row = 0; row < predictions.length(); row++) {
      count += predictions.find(row).isPresent() ? 1 : 0;
    }
    return count;
  }

  public static TextTable rolls(List<Roll> rolls) {
    TextTable table = new TextTable(List.of("series", "forecasts", "refits", "failed", "NLS"));
    for (Roll roll : rolls) {
      table.row().text(roll.predictions().observed().name()).count(forecasts(roll));
      table.count(roll.refits().size()).count(roll.failedRefits());
      table.figure(String.format(Locale.ROOT, "%.5f", roll.nls()));
    }
    return table;
  }

  public static TextTable scores(Scores scores) {
    TextTable table = new TextTable(List.of("score (lower is better)", "mean"));
    table.row().text("negative log score").numbers(scores.nls());
    for (Weight weight : scores.hasCrps() ? Weight.values() : new Weight[0]) {
      table.row().text("CRPS " + weight.label()).numbers(scores.crps(weight));
    }
    return table;
  }

  public static TextTable bootstrap(Estimate fit, Bootstrap draws) {
    TextTable table = new TextTable(List.of("bootstrap", "std. error", "2.5%", "97.5%"));
    for (String name : fit.coefficientValues().keySet()) {
      table
          .row()
          .text(name)
          .numbers(
              draws.standardError(name),
              draws.quantile(name, BOOTSTRAP_TAIL),
              draws.quantile(name, 1 - BOOTSTRAP_TAIL));
    }
    return table;
  }
}
