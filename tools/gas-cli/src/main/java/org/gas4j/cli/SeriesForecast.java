package org.gas4j.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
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

  List<String> warnings() {
    return Stream.concat(earlierWarnings.stream(), forecast.warnings().stream()).toList();
  }

  private Law law() {
    return forecast.next().law();
  }

  Map<String, Object> toJson(double[] levels) {
    List<Map<String, Object>> steps = new ArrayList<>();
    for (Forecast.Step step : forecast.steps()) {
      Map<String, Object> object = Json.object("horizon", step.horizon());
      object.put("parameters", step.parameters());
      object.putAll(figures(step, levels));
      object.put("cumulative", figures(step.cumulative(), levels));
      steps.add(object);
    }
    Map<String, Object> object = Json.series(series, law());
    object.put("levels", levels);
    object.put("steps", steps);
    object.put("warnings", warnings());
    return object;
  }

  private Map<String, Object> figures(Outlook outlook, double[] levels) {
    Map<String, Object> object = new LinkedHashMap<>();
    if (law().isMultivariate()) {
      object.put("mean", outlook.means());
      object.put("variance", variances(outlook));
      object.put("covariance", outlook.covariance());
      object.put("correlation", outlook.correlation());
    } else {
      object.put("mean", outlook.mean());
      object.put("variance", outlook.variance());
      object.put("quantile", Arrays.stream(levels).map(outlook::quantile).toArray());
      object.put("shortfall", Arrays.stream(levels).map(outlook::shortfall).toArray());
    }
    return object;
  }

  private static double[] variances(Outlook outlook) {
    double[][] covariance = outlook.covariance();
    return IntStream.range(0, covariance.length).mapToDouble(i -> covariance[i][i]).toArray();
  }

  String toText(double[] levels, int draws) {
    String title = series + ": " + law().name() + " forecast";
    if (forecast.horizon() == 1) {
      return title + ", exact\n" + table(levels, false);
    }
    return title
        + ", exact at step 1 and from "
        + draws
        + " paths beyond\n"
        + table(levels, false)
        + "\nsum of the observations up to each step\n"
        + table(levels, true);
  }

  private TextTable table(double[] levels, boolean cumulative) {
    return law().isMultivariate() ? byColumn(cumulative) : byStep(levels, cumulative);
  }

  private TextTable byStep(double[] levels, boolean cumulative) {
    List<String> header = new ArrayList<>(List.of("step"));
    header.addAll(cumulative ? List.of() : law().parameterNames());
    header.addAll(List.of("mean", "variance"));
    for (double level : levels) {
      String percent = TextTable.rounded(100 * level) + "%";
      header.addAll(List.of("VaR " + percent, "ES " + percent));
    }
    TextTable table = new TextTable(header);
    for (Forecast.Step step : forecast.steps()) {
      table.row().count(step.horizon());
      if (!cumulative) {
        step.parameters().values().forEach(table::numbers);
      }
      Outlook outlook = cumulative ? step.cumulative() : step;
      table.numbers(outlook.mean(), outlook.variance());
      for (double level : levels) {
        table.numbers(outlook.quantile(level), outlook.shortfall(level));
      }
    }
    return table;
  }

  private TextTable byColumn(boolean cumulative) {
    TextTable table = new TextTable(List.of("step", "column", "mean", "variance"));
    for (Forecast.Step step : forecast.steps()) {
      Outlook outlook = cumulative ? step.cumulative() : step;
      double[] means = outlook.means();
      double[] variances = variances(outlook);
      for (int i = 0; i < means.length; i++) {
        table.row().count(step.horizon()).text(law().columns().get(i));
        table.numbers(means[i], variances[i]);
      }
    }
    return table;
  }
}
