package org.gas4j.io.internal;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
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
    List<double[]> regressors = series.regressors().stream().map(series::regressor).toList();
    csv.text("time")
        .texts(drawNames(series.dimension()))
        .texts(truth.law().parameterNames())
        .texts(series.regressors())
        .endRow();
    for (int row = 0; row < series.length(); row++) {
      csv.text(series.time(row)).numbers(series.row(row));
      csv.numbers(truth.get(row).parameterValues());
      for (double[] regressor : regressors) {
        csv.number(regressor[row]);
      }
      csv.endRow();
    }
  }

  /** Returns the names of simulated columns: y, or y1, y2 and so on. */
  public static List<String> drawNames(int dimension) {
    return dimension == 1
        ? List.of("y")
        : IntStream.rangeClosed(1, dimension).mapToObj(i -> "y" + i).toList();
  }

  /** Writes a row for each window: its times, log-likelihood, coefficients and what went wrong. */
  public static void windows(Writer out, List<Roll> rolls) {
    List<Refit> refits = rolls.stream().flatMap(roll -> roll.refits().stream()).toList();
    Set<String> names = new LinkedHashSet<>();
    refits.forEach(refit -> names.addAll(refit.coefficientValues().keySet()));
    CsvWriter csv = new CsvWriter(out);
    csv.texts(List.of("series", "first", "last", "logLikelihood")).texts(names);
    csv.text("failure").text("warnings").endRow();
    for (Refit refit : refits) {
      Series window = refit.window();
      csv.text(window.name()).text(window.time(0)).text(window.time(window.length() - 1));
      csv.number(refit.logLikelihood());
      names.forEach(name -> csv.number(refit.coefficientValues().getOrDefault(name, Double.NaN)));
      csv.text(refit.failure().orElse("")).text(String.join("; ", refit.warnings())).endRow();
    }
  }

  /**
   * Writes a row for each step of one forecast or more, which are given by their series' names.
   *
   * @param weights under a multivariate law, the portfolio whose risk to give, or none
   */
  public static void steps(
      Writer out, Map<String, Forecast> forecasts, double[] weights, double... levels) {
    Law law = forecasts.values().iterator().next().next().law();
    double[] portfolio = law.isMultivariate() ? weights : new double[] {1};
    List<String> figures = Headers.moments(law);
    figures.addAll(portfolio.length > 0 ? Headers.risks(levels) : List.of());
    CsvWriter csv = new CsvWriter(out);
    csv.text("series").text("horizon").texts(law.parameterNames()).texts(figures);
    figures.forEach(figure -> csv.text("cumulative." + figure));
    csv.endRow();
    forecasts.forEach(
        (series, forecast) -> {
          for (Forecast.Step step : forecast.steps()) {
            csv.text(series).number(step.horizon());
            step.parameters().values().forEach(csv::number);
            for (Outlook outlook : List.of(step, step.cumulative())) {
              Figures.moments(csv, outlook.means(), outlook.covariance());
              if (portfolio.length > 0) {
                Figures.risks(csv, outlook.portfolio(portfolio), levels);
              }
            }
            csv.endRow();
          }
        });
  }

  /** Writes {@code series}, {@code time} and named figures for each row of one result or more. */
  public static <T> void byRow(
      Writer out,
      List<T> results,
      Function<T, Series> rows,
      Function<T, Map<String, double[]>> figures) {
    CsvWriter csv = new CsvWriter(out);
    csv.text("series").text("time").texts(figures.apply(results.get(0)).keySet()).endRow();
    for (T result : results) {
      Series series = rows.apply(result);
      Map<String, double[]> columns = figures.apply(result);
      for (int row = 0; row < series.length(); row++) {
        csv.text(series.name()).text(series.time(row));
        for (double[] column : columns.values()) {
          csv.number(column[row]);
        }
        csv.endRow();
      }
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
