package org.gas4j.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gas4j.Predictions;
import org.gas4j.Refit;
import org.gas4j.Roll;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.backtest.Scores;
import org.gas4j.report.Chart.Ink;
import org.gas4j.report.Chart.Mark;
import org.gas4j.report.internal.ResultTables;
import org.gas4j.report.internal.RiskTables;
import org.gas4j.report.internal.TextTable;

/** The sections of forecasts made out of sample. */
final class JudgingSections {
  private static final int MOST_HITS = 50_000;
  private static final int MOST_WINDOWS_LISTED = 200;
  private static final int MOST_COEFFICIENTS_LISTED = 16;

  private JudgingSections() {}

  static Section roll(Roll roll, Settings settings) {
    Predictions run = roll.predictions();
    TextTable figures = ResultTables.rolls(List.of(roll));
    Blocks blocks = new Blocks().text(describe(run)).table(figures);
    judge(blocks, run, settings);
    windows(blocks.heading("Coefficients of each window"), roll.refits(), settings);
    String model = run.law().name();
    return new Section(
        "Rolling " + model + " forecasts of " + Section.name(run.observed()),
        roll.warnings(),
        figures,
        blocks);
  }

  static Section backtest(Scores scores, Settings settings) {
    Predictions run = scores.predictions();
    String name = Section.name(run.observed());
    TextTable figures = new TextTable(List.of("backtest", "forecasts", "NLS"));
    figures.row().text(name).count(run.length()).fixed(5, scores.nls());
    Blocks blocks = new Blocks().text(describe(run)).table(ResultTables.scores(scores));
    judge(blocks, run, settings);
    return new Section("Backtest of " + name, scores.warnings(), figures, blocks);
  }

  static Section risk(RiskBacktest test, Series observed, Settings settings) {
    if (test.observed().length != observed.length()) {
      throw new InvalidInputException(
          observed + " must have the backtest's " + test.observed().length + " rows");
    }
    Blocks blocks = new Blocks().text("A given value at risk; " + Section.span(observed) + ".");
    risks(blocks, observed.name(), List.of(test), observed, settings);
    return new Section("Backtest of " + observed.name(), List.of(), null, blocks);
  }

  private static String describe(Predictions run) {
    return run.law().name() + " forecasts one step ahead; " + Section.span(run.observed()) + ".";
  }

  private static void judge(Blocks blocks, Predictions run, Settings settings) {
    List<RiskBacktest> tests =
        RiskTables.backtests(run, settings.weights(run.law()), settings.levels());
    if (!tests.isEmpty()) {
      String name = run.law().isMultivariate() ? "the portfolio" : run.observed().name();
      risks(blocks, name, tests, run.observed(), settings);
    }
    Confidence none = Confidence.none("they are computed in sample, for a single fit");
    ModelSections.paths(blocks, run, none, settings, true);
    ModelSections.diagnostics(blocks, run, settings);
  }

  private static void risks(
      Blocks blocks, String name, List<RiskBacktest> tests, Series series, Settings settings) {
    blocks.heading("Value at risk").table(RiskTables.table(tests));
    RiskTables.remarks(tests).forEach(remark -> blocks.text("Note: " + remark + "."));
    Timeline times = Timeline.of(series);
    tests.forEach(test -> blocks.chart(hits(name, test, times, settings)));
  }

  private static Chart hits(String name, RiskBacktest test, Timeline times, Settings settings) {
    double[] observed = test.observed();
    double[] risk = test.valueAtRisk();
    double[] hits = Chart.constant(observed.length, Double.NaN);
    Arrays.stream(test.hitRows()).forEach(row -> hits[row] = observed[row]);
    Rows rows = Rows.of(observed.length, settings.rows(), List.of(observed, risk));
    boolean all = test.hits() <= MOST_HITS;
    rows =
        rows.with(all ? test.hitRows() : Rows.of(hits.length, MOST_HITS, List.of(hits)).indices());
    String level = TextTable.percent(test.level());
    double expected = test.observations() * Math.min(test.level(), 1 - test.level());
    String count = test.hits() + (test.hits() == 1 ? " hit, " : " hits, ");
    return times
        .chart(
            level
                + " value at risk of "
                + name
                + ": "
                + count
                + TextTable.rounded(expected)
                + " expected",
            rows,
            settings)
        .layer(Mark.DOTS, Ink.GUIDE, "observed", rows.pick(observed))
        .layer(Mark.LINE, Ink.MODEL, "VaR " + level, rows.pick(risk))
        .layer(Mark.MARKERS, Ink.ALARM, "hit", rows.pick(hits))
        .note(all ? "" : "There are too many hits to mark them all.");
  }

  private static void windows(Blocks blocks, List<Refit> refits, Settings settings) {
    List<String> names =
        refits.stream()
            .flatMap(refit -> refit.coefficientValues().keySet().stream())
            .distinct()
            .toList();
    if (refits.size() > 1) {
      Timeline ends = Timeline.of(refits.size(), i -> end(refits.get(i)), "last row of the window");
      Settings each = settings.sharedBy(names.size());
      blocks.choice(
          "Coefficient",
          names,
          i -> new Blocks().chart(coefficient(names.get(i), refits, ends, each)));
    }
    List<String> listed = names.size() <= MOST_COEFFICIENTS_LISTED ? names : List.of();
    List<String> header = new ArrayList<>(List.of("window", "log-likelihood"));
    header.addAll(listed);
    header.add("");
    TextTable table = new TextTable(header);
    for (int index : Rows.of(refits.size(), MOST_WINDOWS_LISTED, List.of()).indices()) {
      Refit refit = refits.get(index);
      table.row().text(Section.span(refit.window())).fixed(4, refit.logLikelihood());
      listed.forEach(
          name -> table.numbers(refit.coefficientValues().getOrDefault(name, Double.NaN)));
      table.text(refit.failure().orElse(String.join("; ", refit.warnings())));
    }
    blocks.table(table);
    if (table.length() < refits.size()) {
      blocks.text("The table lists " + table.length() + " of the " + refits.size() + " windows.");
    }
  }

  private static String end(Refit refit) {
    return refit.window().time(refit.window().length() - 1);
  }

  private static Chart coefficient(
      String name, List<Refit> refits, Timeline ends, Settings settings) {
    double[] values =
        refits.stream()
            .mapToDouble(r -> r.coefficientValues().getOrDefault(name, Double.NaN))
            .toArray();
    Rows rows = Rows.of(values.length, settings.rows(), List.of(values));
    double[] failed = rows.map(i -> refits.get(i).failure().isPresent() ? values[i] : Double.NaN);
    Chart chart =
        ends.chart("Coefficient " + name, rows, settings)
            .layer(Mark.LINKED, Ink.MODEL, name, rows.pick(values));
    return Chart.range(failed).getCount() == 0
        ? chart
        : chart.layer(Mark.MARKERS, Ink.ALARM, "failed refit", failed);
  }
}
