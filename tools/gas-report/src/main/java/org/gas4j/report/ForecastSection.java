package org.gas4j.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gas4j.Forecast;
import org.gas4j.Law;
import org.gas4j.Outlook;
import org.gas4j.Series;
import org.gas4j.report.Chart.Ink;
import org.gas4j.report.Chart.Mark;
import org.gas4j.report.internal.ForecastTables;
import org.jspecify.annotations.Nullable;

/** The section of a forecast: a fan after the recent data, and the figures of each step. */
final class ForecastSection {
  private static final int FEWEST_RECENT = 20;
  private static final int MOST_RECENT = 400;

  private final Forecast forecast;
  private final @Nullable Series recent;
  private final Settings settings;
  private final Timeline times;

  private ForecastSection(Forecast forecast, @Nullable Series past, Settings settings) {
    this.forecast = forecast;
    this.settings = settings;
    int horizon = forecast.horizon();
    if (past == null || past.length() == 0) {
      recent = null;
      times = Timeline.of(horizon, row -> Integer.toString(row + 1), "steps ahead");
    } else {
      int wanted = Math.max(FEWEST_RECENT, 4 * Math.min(horizon, MOST_RECENT / 4));
      recent = past.slice(Math.max(0, past.length() - wanted), past.length());
      times = Timeline.of(recent).extended(horizon);
    }
  }

  static Section of(String name, Forecast forecast, @Nullable Series past, Settings settings) {
    ForecastSection section = new ForecastSection(forecast, past, settings);
    Law law = forecast.next().law();
    double[] portfolio = settings.weights(law);
    int size = law.columns().size();
    List<String> names = new ArrayList<>(law.isMultivariate() ? law.columns() : List.of(name));
    if (portfolio.length > 0) {
      names.add("portfolio");
    }
    Blocks blocks =
        new Blocks()
            .text(
                law.name()
                    + (forecast.horizon() == 1
                        ? " forecast, exact."
                        : " forecast, exact at step 1 and from simulated paths beyond."))
            .choice(
                "Column",
                names,
                i ->
                    section.charts(
                        names.get(i), i < size ? ColumnCharts.unit(size, i) : portfolio));
    if (law.isMultivariate()) {
      for (int step : IntStream.of(1, forecast.horizon()).distinct().toArray()) {
        double[][] matrix = forecast.step(step).correlation();
        blocks.add(CorrelationCharts.heatMap("Correlation at step " + step, law.columns(), matrix));
      }
    }
    section.tables(blocks.heading("Each step"), portfolio, false);
    if (forecast.horizon() > 1) {
      section.tables(blocks.heading("Sum of the observations up to each step"), portfolio, true);
    }
    String title = "Forecast of " + (past == null ? name : Section.name(past));
    return new Section(title, forecast.warnings(), null, blocks);
  }

  private void tables(Blocks blocks, double[] portfolio, boolean cumulative) {
    boolean multivariate = forecast.next().law().isMultivariate();
    if (multivariate) {
      blocks.table(ForecastTables.byColumn(forecast, cumulative));
    }
    if (!multivariate || portfolio.length > 0) {
      double[] weights = multivariate ? portfolio : new double[] {1};
      blocks.text(multivariate ? "The portfolio:" : "");
      blocks.table(ForecastTables.byStep(forecast, settings.levels(), weights, cumulative));
    }
  }

  private Blocks charts(String name, double[] weights) {
    Series past = recent;
    double[] observed = new double[past == null ? 0 : past.length()];
    if (past != null) {
      Arrays.setAll(observed, row -> ColumnCharts.weighted(weights, past.row(row)));
    }
    List<Outlook> steps = forecast.steps().stream().map(step -> step.portfolio(weights)).toList();
    // The fan opens from the last observation.
    double[] lead = Chart.constant(observed.length, Double.NaN);
    if (lead.length > 0) {
      lead[lead.length - 1] = observed[lead.length - 1];
    }
    Function<ToDoubleFunction<Outlook>, double[]> path =
        figure ->
            DoubleStream.concat(Arrays.stream(lead), steps.stream().mapToDouble(figure)).toArray();
    Rows rows = Rows.of(times.length(), times.length(), List.of());
    Chart chart = times.chart("Forecast of " + name, rows, settings);
    PathCharts.fan(chart, level -> path.apply(step -> step.quantile(level)))
        .layer(Mark.DASHES, Ink.ALARM, "mean", path.apply(Outlook::mean));
    if (past != null) {
      double[] data = rows.map(row -> row < observed.length ? observed[row] : Double.NaN);
      chart.layer(Mark.LINE, Ink.DATA, "observed", data);
      chart.note(times.unit.isDate() ? "Future dates go on at the data's latest spacing." : "");
    }
    return new Blocks().chart(chart);
  }
}
