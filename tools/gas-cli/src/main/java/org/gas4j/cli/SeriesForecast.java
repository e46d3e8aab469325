package org.gas4j.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gas4j.Forecast;
import org.gas4j.Law;
import org.gas4j.Outlook;
import org.gas4j.Series;
import org.gas4j.report.Report;
import org.gas4j.report.internal.ForecastTables;
import org.jspecify.annotations.Nullable;

/** The forecast of one series, with the warnings and the verdict of the fit or filter behind it. */
record SeriesForecast(
    String series,
    @Nullable Series past,
    Forecast forecast,
    List<String> earlierWarnings,
    boolean converged) {

  List<String> warnings() {
    return Stream.concat(earlierWarnings.stream(), forecast.warnings().stream()).toList();
  }

  Report addTo(Report report) {
    Report warned =
        report.withWarnings(
            earlierWarnings.stream().map(warning -> Subcommand.about(series, warning)).toList());
    return past == null
        ? warned.withForecast(forecast, series)
        : warned.withForecast(forecast, past);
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
    object.put("variance", ForecastTables.variances(outlook));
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
      return ForecastTables.byStep(forecast, levels, new double[] {1}, cumulative).toString();
    }
    return ForecastTables.byColumn(forecast, cumulative)
        + (weights.length == 0
            ? ""
            : "\nportfolio\n" + ForecastTables.byStep(forecast, levels, weights, cumulative));
  }
}
