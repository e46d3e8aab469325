package org.gas4j.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gas4j.Forecast;
import org.gas4j.Law;
import org.gas4j.Outlook;

/** The tables of a forecast's steps, or of the sums up to them. */
public final class ForecastTables {
  private static final int MOST_CORRELATIONS_SHOWN = 6;

  private ForecastTables() {}

  public static double[] variances(Outlook outlook) {
    double[][] covariance = outlook.covariance();
    return IntStream.range(0, covariance.length).mapToDouble(i -> covariance[i][i]).toArray();
  }

  public static TextTable byStep(
      Forecast forecast, double[] levels, double[] weights, boolean cumulative) {
    Law law = forecast.next().law();
    boolean parameters = !cumulative && !law.isMultivariate();
    List<String> header = new ArrayList<>(List.of("step"));
    header.addAll(parameters ? law.parameterNames() : List.of());
    header.addAll(List.of("mean", "variance"));
    for (double level : levels) {
      String percent = TextTable.percent(level);
      header.addAll(List.of("VaR " + percent, "ES " + percent));
    }
    TextTable table = new TextTable(header);
    for (Forecast.Step step : forecast.steps()) {
      table.row().count(step.horizon());
      if (parameters) {
        step.parameters().values().forEach(table::numbers);
      }
      Outlook outlook = (cumulative ? step.cumulative() : step).portfolio(weights);
      table.numbers(outlook.mean(), outlook.variance());
      for (double level : levels) {
        table.numbers(outlook.quantile(level), outlook.shortfall(level));
      }
    }
    return table;
  }

  public static TextTable byColumn(Forecast forecast, boolean cumulative) {
    Law law = forecast.next().law();
    List<String> header = new ArrayList<>(List.of("step", "column", "mean", "variance"));
    int shown = law.columns().size() <= MOST_CORRELATIONS_SHOWN ? law.columns().size() : 0;
    law.columns().stream().limit(shown).forEach(column -> header.add("corr. " + column));
    TextTable table = new TextTable(header);
    for (Forecast.Step step : forecast.steps()) {
      Outlook outlook = cumulative ? step.cumulative() : step;
      double[] means = outlook.means();
      double[] variances = variances(outlook);
      double[][] correlation = outlook.correlation();
      for (int i = 0; i < means.length; i++) {
        table.row().count(step.horizon()).text(law.columns().get(i));
        table.numbers(means[i], variances[i]).numbers(Arrays.copyOf(correlation[i], shown));
      }
    }
    return table;
  }
}
