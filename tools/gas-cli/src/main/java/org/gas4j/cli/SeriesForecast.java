package org.gas4j.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.Forecast;
import org.gas4j.Law;
import org.gas4j.Outlook;

/** The forecast of one series, with the warnings and the verdict of the fit or filter behind it. */
record SeriesForecast(
    String series, Forecast forecast, List<String> earlierWarnings, boolean converged) {

  private static final int MOST_CORRELATIONS_SHOWN = 6;

  List<String> warnings() {
    return Stream.concat(earlierWarnings.stream(), forecast.warnings().stream()).toList();
  }

  private Law law() {
    return forecast.next().law();
  }

  Map<String, Object> toJson(double[] levels, double[] weights) {
    List<Map<String, Object>> steps = new ArrayList<>();
    for (Forecast.Step step : forecast.steps()) {
      Map<String, Object> object = Json.object("horizon", step.horizon());
      object.put("parameters", step.parameters());
      object.putAll(figures(step, levels, weights));
      object.put("cumulative", figures(step.cumulative(), levels, weights));
      steps.add(object);
    }
    Map<String, Object> object = Json.series(series, law());
    object.put("levels", levels);
    object.put("steps", steps);
    object.put("warnings", warnings());
    return object;
  }

  private Map<String, Object> figures(Outlook outlook, double[] levels, double[] weights) {
    if (!law().isMultivariate()) {
      return figures(outlook, levels);
    }
    Map<String, Object> object = Json.object("mean", outlook.means());
    object.put("variance", variances(outlook));
    object.put("covariance", outlook.covariance());
    object.put("correlation", outlook.correlation());
    Map<String, Object> portfolio =
        weights.length == 0 ? Map.of() : figures(outlook.portfolio(weights), levels);
    object.put("quantile", portfolio.get("quantile"));
    object.put("shortfall", portfolio.get("shortfall"));
    if (weights.length > 0) {
      object.put("portfolio", portfolio);
    }
    return object;
  }

  private static Map<String, Object> figures(Outlook outlook, double[] levels) {
    Map<String, Object> object = Json.object("mean", outlook.mean());
    object.put("variance", outlook.variance());
    object.put("quantile", Arrays.stream(levels).map(outlook::quantile).toArray());
    object.put("shortfall", Arrays.stream(levels).map(outlook::shortfall).toArray());
    return object;
  }

  private static double[] variances(Outlook outlook) {
    double[][] covariance = outlook.covariance();
    return IntStream.range(0, covariance.length).mapToDouble(i -> covariance[i][i]).toArray();
  }

  String toText(double[] levels, double[] weights, int draws) {
    String title = series + ": " + law().name() + " forecast";
    if (forecast.horizon() == 1) {
      return title + ", exact\n" + table(levels, weights, false);
    }
    return title
        + ", exact at step 1 and from "
        + draws
        + " paths beyond\n"
        + table(levels, weights, false)
        + "\nsum of the observations up to each step\n"
        + table(levels, weights, true);
  }

  private String table(double[] levels, double[] weights, boolean cumulative) {
    if (!law().isMultivariate()) {
      return byStep(levels, new double[] {1}, cumulative).toString();
    }
    return byColumn(cumulative)
        + (weights.length == 0 ? "" : "\nportfolio\n" + byStep(levels, weights, cumulative));
  }

  private TextTable byStep(double[] levels, double[] weights, boolean cumulative) {
    boolean parameters = !cumulative && !law().isMultivariate();
    List<String> header = new ArrayList<>(List.of("step"));
    header.addAll(parameters ? law().parameterNames() : List.of());
    header.addAll(List.of("mean", "variance"));
    for (double level : levels) {
      String percent = TextTable.rounded(100 * level) + "%";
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

  private TextTable byColumn(boolean cumulative) {
    List<String> header = new ArrayList<>(List.of("step", "column", "mean", "variance"));
    int shown = law().columns().size() <= MOST_CORRELATIONS_SHOWN ? law().columns().size() : 0;
    law().columns().stream().limit(shown).forEach(column -> header.add("corr. " + column));
    TextTable table = new TextTable(header);
    for (Forecast.Step step : forecast.steps()) {
      Outlook outlook = cumulative ? step.cumulative() : step;
      double[] means = outlook.means();
      double[] variances = variances(outlook);
      double[][] correlation = outlook.correlation();
      for (int i = 0; i < means.length; i++) {
        table.row().count(step.horizon()).text(law().columns().get(i));
        table.numbers(means[i], variances[i]).numbers(Arrays.copyOf(correlation[i], shown));
      }
    }
    return table;
  }
}
