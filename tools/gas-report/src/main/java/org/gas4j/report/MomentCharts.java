package org.gas4j.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gas4j.Bands;
import org.gas4j.Predictions;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Moments;
import org.gas4j.report.Chart.Ink;
import org.gas4j.report.Chart.Mark;

/**
 * The moments of a univariate run over time. One that follows a single moving parameter takes its
 * band from that parameter's, since quantiles carry over through a monotone function.
 */
final class MomentCharts {
  private enum Moment {
    MEAN("mean"),
    DEVIATION("standard deviation"),
    SKEWNESS("skewness"),
    KURTOSIS("kurtosis");

    final String label;

    Moment(String label) {
      this.label = label;
    }

    double of(Moments moments) {
      return switch (this) {
        case MEAN -> moments.mean();
        case DEVIATION -> Math.sqrt(moments.variance());
        case SKEWNESS -> moments.skewness();
        case KURTOSIS -> moments.kurtosis();
      };
    }
  }

  /** Rows at which to try which parameters a moment depends on. */
  private static final int TRIALS = 8;

  private final PathCharts paths;
  private final Predictions run;
  private final List<String> moving;
  private final Rows rows;

  private MomentCharts(PathCharts paths) {
    this.paths = paths;
    run = paths.run();
    moving = paths.moving();
    rows = paths.rows(moving.stream().map(run::parameter).toList());
  }

  /** Adds the moments that move, but for any that equals a parameter drawn from {@code source}. */
  static Blocks addTo(Blocks blocks, PathCharts paths, Predictions source, List<String> drawn) {
    MomentCharts charts = new MomentCharts(paths);
    List<Moments> all =
        Arrays.stream(charts.rows.indices())
            .mapToObj(row -> paths.run().find(row).map(law -> law.moments()))
            .map(found -> found.orElse(new Moments(Double.NaN, Double.NaN, Double.NaN, Double.NaN)))
            .toList();
    List<String> remarks = new ArrayList<>();
    for (Moment moment : Moment.values()) {
      double[] values = all.stream().mapToDouble(moment::of).toArray();
      String twin = charts.twin(values, source, drawn);
      if (Chart.range(values).getCount() == 0) {
        remarks.add("The " + moment.label + " does not exist.");
      } else if (Chart.moves(values) && !twin.isEmpty()) {
        remarks.add("The " + moment.label + " is the parameter " + twin + ".");
      } else if (Chart.moves(values)) {
        blocks.chart(charts.chart(moment, values));
      }
    }
    return blocks.text(String.join(" ", remarks));
  }

  /** Returns the parameter that has these very values, or an empty string. */
  private String twin(double[] values, Predictions source, List<String> drawn) {
    double[] rounded = Chart.rounded(values);
    return drawn.stream()
        .filter(name -> Arrays.equals(rounded, Chart.rounded(rows.pick(source.parameter(name)))))
        .findFirst()
        .orElse("");
  }

  private Chart chart(Moment moment, double[] values) {
    Chart chart = paths.chart("Conditional " + moment.label + " of " + run.observed().name(), rows);
    Bands bands = paths.confidence().bands();
    if (bands != null) {
      addBand(chart, moment::of, values, bands);
    }
    return chart.layer(Mark.LINE, Ink.MODEL, moment.label, values);
  }

  private void addBand(
      Chart chart, ToDoubleFunction<Moments> moment, double[] values, Bands bands) {
    List<String> causes =
        run.law().parameterNames().stream().filter(name -> depends(moment, name, bands)).toList();
    List<String> drivers = causes.stream().filter(moving::contains).toList();
    if (drivers.size() != 1) {
      chart.note("No confidence band: it follows " + String.join(" and ", drivers) + " together.");
      return;
    }
    String driver = drivers.get(0);
    double[] lower = at(moment, rows, driver, bands.lower(driver));
    double[] upper = at(moment, rows, driver, bands.upper(driver));
    for (int i = 0; i < values.length; i++) {
      double least = Math.min(values[i], Math.min(lower[i], upper[i]));
      upper[i] = Math.max(values[i], Math.max(lower[i], upper[i]));
      lower[i] = least;
    }
    chart.band(Ink.MODEL, paths.confidence().label(), lower, upper);
    List<String> held = causes.stream().filter(name -> !name.equals(driver)).toList();
    if (!held.isEmpty()) {
      chart.note(
          "The band carries over that of "
              + driver
              + ", and takes "
              + String.join(" and ", held)
              + " as known.");
    }
  }

  private boolean depends(ToDoubleFunction<Moments> moment, String name, Bands bands) {
    Rows trials = Rows.of(run.length(), TRIALS, List.of());
    double[] before = trials.figure(run, law -> moment.applyAsDouble(law.moments()));
    double[] after = at(moment, trials, name, bands.upper(name));
    for (int i = 0; i < before.length; i++) {
      if (Math.abs(after[i] - before[i]) > 1e-8 * Math.abs(before[i])) {
        return true;
      }
    }
    return false;
  }

  /** Returns a moment with another path in place of one parameter's. */
  private double[] at(ToDoubleFunction<Moments> moment, Rows where, String name, double[] path) {
    int index = run.law().parameterNames().indexOf(name);
    return where.map(
        row -> {
          try {
            double[] parameters = run.get(row).parameterValues();
            parameters[index] = path[row];
            return moment.applyAsDouble(run.law().at(parameters).moments());
          } catch (InvalidInputException noSuchLaw) {
            return Double.NaN;
          }
        });
  }
}
