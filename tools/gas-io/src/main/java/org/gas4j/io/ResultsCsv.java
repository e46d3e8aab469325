package org.gas4j.io;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gas4j.Forecast;
import org.gas4j.Law;
import org.gas4j.Outlook;
import org.gas4j.Predictions;
import org.gas4j.Refit;
import org.gas4j.Roll;
import org.gas4j.Series;
import org.gas4j.Simulation;

/** Writes simulations, forecasts and windows as CSV. Several series must be under one law. */
public final class ResultsCsv {
  private ResultsCsv() {}

  /** Writes {@code time}, the draws and the parameters that they were drawn at. */
  public static void simulation(Writer out, Simulation simulation) {
    CsvWriter csv = new CsvWriter(out);
    Series series = simulation.series();
    Predictions truth = simulation.predictions();
    csv.text("time").texts(series.columns()).texts(truth.law().parameterNames()).endRow();
    for (int row = 0; row < series.length(); row++) {
      csv.text(series.time(row)).numbers(series.row(row));
      csv.numbers(truth.get(row).parameterValues()).endRow();
    }
  }

  /** Writes a row for each window: its times, log-likelihood, coefficients and what went wrong. */
  public static void windows(Writer out, List<Roll> rolls) {
    List<Refit> refits = rolls.stream().flatMap(roll -> roll.refits().stream()).toList();
    Set<String> names = new LinkedHashSet<>();
    refits.forEach(refit -> names.addAll(refit.coefficients().keySet()));
    CsvWriter csv = new CsvWriter(out);
    csv.texts(List.of("series", "first", "last", "logLikelihood")).texts(names);
    csv.text("failure").text("warnings").endRow();
    for (Refit refit : refits) {
      Series window = refit.window();
      csv.text(window.name()).text(window.time(0)).text(window.time(window.length() - 1));
      csv.number(refit.logLikelihood());
      names.forEach(name -> csv.number(refit.coefficients().getOrDefault(name, Double.NaN)));
      csv.text(refit.failure().orElse("")).text(String.join("; ", refit.warnings())).endRow();
    }
  }

  /** Writes a row for each step of one forecast or more, which are given by their series' names. */
  public static void steps(Writer out, Map<String, Forecast> forecasts, double... levels) {
    Law law = forecasts.values().iterator().next().next().law();
    double[] shown = law.isMultivariate() ? new double[0] : levels;
    List<String> figures = new ArrayList<>(Headers.perColumn("mean", law));
    figures.addAll(Headers.perColumn("variance", law));
    figures.addAll(Headers.perLevel("quantile", shown));
    figures.addAll(Headers.perLevel("shortfall", shown));
    CsvWriter csv = new CsvWriter(out);
    csv.text("series").text("horizon").texts(law.parameterNames()).texts(figures);
    figures.forEach(figure -> csv.text("cumulative." + figure));
    csv.endRow();
    forecasts.forEach(
        (series, forecast) -> {
          for (Forecast.Step step : forecast.steps()) {
            csv.text(series).number(step.horizon());
            step.parameters().values().forEach(csv::number);
            figures(csv, step, shown);
            figures(csv, step.cumulative(), shown);
            csv.endRow();
          }
        });
  }

  private static void figures(CsvWriter csv, Outlook outlook, double[] levels) {
    csv.numbers(outlook.means());
    double[][] covariance = outlook.covariance();
    for (int i = 0; i < covariance.length; i++) {
      csv.number(covariance[i][i]);
    }
    for (double level : levels) {
      csv.number(outlook.quantile(level));
    }
    for (double level : levels) {
      csv.number(outlook.shortfall(level));
    }
  }

  /** Writes a row for each simulated path of one forecast or more, with a column for each step. */
  public static void draws(Writer out, Map<String, Forecast> forecasts) {
    Forecast first = forecasts.values().iterator().next();
    Law law = first.next().law();
    CsvWriter csv = new CsvWriter(out).text("series").text("draw");
    first.steps().forEach(step -> csv.texts(Headers.perColumn("h" + step.horizon(), law)));
    csv.endRow();
    forecasts.forEach(
        (series, forecast) -> {
          List<double[]> columns = new ArrayList<>();
          for (Forecast.Step step : forecast.steps()) {
            for (int column = 0; column < law.columns().size(); column++) {
              columns.add(step.draws(column));
            }
          }
          for (int path = 0; path < columns.get(0).length; path++) {
            csv.text(series).number(path + 1);
            for (double[] column : columns) {
              csv.number(column[path]);
            }
            csv.endRow();
          }
        });
  }
}
