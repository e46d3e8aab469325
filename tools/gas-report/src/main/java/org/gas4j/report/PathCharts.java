package org.gas4j.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gas4j.Predictions;
import org.gas4j.api.Parameter;
import org.gas4j.report.Chart.Ink;
import org.gas4j.report.Chart.Mark;
import org.gas4j.report.internal.TextTable;

/** The charts over time of a run of predicted laws. */
record PathCharts(Predictions run, Timeline times, Confidence confidence, Settings settings) {
  private static final double[] TAILS = {0.01, 0.05, 0.25};

  /** Beyond so many rows, a line through the data would hide what lies behind it. */
  private static final int LONGEST_LINE = 400;

  static Mark dataMark(int rows, boolean discrete) {
    return discrete || rows > LONGEST_LINE ? Mark.DOTS : Mark.LINE;
  }

  /** Adds the bands between pairs of quantiles, the widest first, and the median. */
  static Chart fan(Chart chart, DoubleFunction<double[]> quantiles) {
    for (double tail : TAILS) {
      chart.band(
          Ink.MODEL,
          TextTable.percent(tail) + " to " + TextTable.percent(1 - tail),
          quantiles.apply(tail),
          quantiles.apply(1 - tail));
    }
    return chart.layer(Mark.LINE, Ink.MODEL, "median", quantiles.apply(0.5));
  }

  PathCharts sharedBy(int parts) {
    return new PathCharts(run, times, confidence, settings.sharedBy(parts));
  }

  /** Returns the names of the parameters that change over time. */
  List<String> moving() {
    return run.law().parameterNames().stream()
        .filter(name -> Chart.moves(run.parameter(name)))
        .toList();
  }

  Rows rows(List<double[]> paths) {
    return Rows.of(run.length(), settings.rows(), paths);
  }

  Chart chart(String title, Rows rows) {
    return times.chart(title, rows, settings);
  }

  /** Draws a univariate run's observations over their predicted quantiles. */
  Chart data() {
    double[] observed = run.observed().column(0);
    List<double[]> paths = new ArrayList<>(List.of(observed));
    moving().forEach(name -> paths.add(run.parameter(name)));
    Rows rows = rows(paths);
    Chart chart = chart(run.observed().name() + " and its quantiles, one step ahead", rows);
    return fan(chart, level -> rows.figure(run, law -> law.quantile(level)))
        .layer(
            dataMark(rows.size(), run.law().isDiscrete()),
            Ink.DATA,
            "observed",
            rows.pick(observed));
  }

  Chart parameter(String name) {
    double[] path = run.parameter(name);
    Rows rows = rows(List.of(path));
    String meaning =
        run.law().parameters().stream()
            .filter(parameter -> name.equals(parameter.label()))
            .map(Parameter::meaning)
            .filter(text -> !text.equals(name))
            .findFirst()
            .map(text -> " (" + text + ")")
            .orElse("");
    return confidence
        .draw(chart("Parameter " + name + meaning, rows), name, rows)
        .layer(Mark.LINE, Ink.MODEL, name, rows.pick(path));
  }

  /** Adds all charts of the run but its diagnostics. */
  Blocks addTo(Blocks blocks) {
    List<String> moving = moving();
    blocks.heading("Data").chart(data()).heading("Parameters and moments");
    if (moving.isEmpty()) {
      return blocks.text("No parameter changes over time.");
    }
    blocks.text(confidence.remark());
    List<String> seldom = moving.stream().filter(this::seldomChanges).toList();
    moving.stream()
        .filter(name -> !seldom.contains(name))
        .forEach(name -> blocks.chart(parameter(name)));
    MomentCharts.addTo(blocks, this, run, moving);
    return blocks.choice(
        "Parameter that changes in steps",
        seldom,
        i -> new Blocks().chart(parameter(seldom.get(i))));
  }

  /** Such are the static parameters of a rolling run, which change at each refit. */
  private boolean seldomChanges(String name) {
    double[] path = run.parameter(name);
    return IntStream.range(1, path.length)
            .filter(row -> Double.compare(path[row], path[row - 1]) != 0)
            .count()
        < path.length / 4;
  }
}
