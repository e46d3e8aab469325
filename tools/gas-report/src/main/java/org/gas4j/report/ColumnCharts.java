package org.gas4j.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gas4j.Law;
import org.gas4j.Predictions;
import org.gas4j.Predictive;
import org.gas4j.Series;
import org.gas4j.report.Chart.Ink;
import org.gas4j.report.Chart.Mark;

/** The charts of a multivariate run: its correlations, and one column at a time. */
final class ColumnCharts {
  private ColumnCharts() {}

  static Blocks addTo(Blocks blocks, PathCharts paths, boolean diagnose) {
    Law law = paths.run().law();
    List<String> columns = law.columns();
    List<String> others = new ArrayList<>(paths.moving());
    blocks.heading("Correlations").text(paths.confidence().remark());
    CorrelationCharts.addTo(blocks, paths, others);

    double[] portfolio = paths.settings().weights(law);
    List<String> names = new ArrayList<>(columns);
    if (portfolio.length > 0) {
      names.add("portfolio");
    }
    PathCharts each = paths.sharedBy(names.size());
    blocks.heading("Columns");
    blocks.choice(
        "Column",
        names,
        index -> {
          String name = names.get(index);
          List<String> own = others.stream().filter(p -> p.endsWith("[" + name + "]")).toList();
          others.removeAll(own);
          double[] weights = index < columns.size() ? unit(columns.size(), index) : portfolio;
          return column(each, name, weights, own, diagnose);
        });
    if (!others.isEmpty()) {
      PathCharts rest = paths.sharedBy(others.size());
      blocks.heading("Other parameters");
      blocks.choice("Parameter", others, i -> new Blocks().chart(rest.parameter(others.get(i))));
    }
    return blocks;
  }

  static double[] unit(int size, int index) {
    double[] weights = new double[size];
    weights[index] = 1;
    return weights;
  }

  private static Blocks column(
      PathCharts paths, String name, double[] weights, List<String> parameters, boolean diagnose) {
    Predictions run = paths.run();
    double[] values = new double[run.length()];
    Arrays.setAll(values, row -> weighted(weights, run.observed().row(row)));
    Optional<Predictions> margin = margin(run, Series.of(name, values), weights);
    Blocks blocks = new Blocks();
    if (margin.isEmpty()) {
      return byMoments(blocks, paths, name, weights, values, parameters);
    }
    Confidence none = new Confidence(null, "");
    PathCharts own = new PathCharts(margin.get(), paths.times(), none, paths.settings());
    blocks.chart(own.data());
    parameters.forEach(parameter -> blocks.chart(paths.parameter(parameter)));
    MomentCharts.addTo(blocks, own, run, parameters);
    return diagnose ? DiagnosticCharts.addTo(blocks, own.run(), paths.settings().seed()) : blocks;
  }

  static double weighted(double[] weights, double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * values[i];
    }
    return sum;
  }

  /** Returns the univariate laws of a weighted sum, where the multivariate law knows them. */
  private static Optional<Predictions> margin(Predictions run, Series sums, double[] weights) {
    double[][] parameters = new double[run.length()][];
    Law law = null;
    for (int row = 0; row < parameters.length; row++) {
      Optional<Predictive> joint = run.find(row);
      if (joint.isPresent()) {
        if (!(joint.get().portfolio(weights) instanceof Predictive exact)
            || (law != null && !law.name().equals(exact.law().name()))) {
          return Optional.empty();
        }
        law = exact.law();
        parameters[row] = exact.parameterValues();
      }
    }
    if (law == null) {
      return Optional.empty();
    }
    double[] blank = Chart.constant(law.parameterNames().size(), Double.NaN);
    Arrays.setAll(parameters, row -> parameters[row] == null ? blank : parameters[row]);
    return Optional.of(Predictions.of(law, sums, parameters));
  }

  /** Exact quantiles would take thousands of draws a row, so two moments stand in for them. */
  private static Blocks byMoments(
      Blocks blocks,
      PathCharts paths,
      String name,
      double[] weights,
      double[] values,
      List<String> parameters) {
    double[] means = paths.run().map(law -> weighted(weights, law.means()));
    double[] deviations = paths.run().map(law -> deviation(weights, law.covariance()));
    Rows rows = paths.rows(List.of(values, deviations));
    blocks.chart(
        paths
            .chart(name + " and its mean, one step ahead", rows)
            .band(
                Ink.MODEL,
                "two standard deviations",
                rows.map(row -> means[row] - 2 * deviations[row]),
                rows.map(row -> means[row] + 2 * deviations[row]))
            .layer(Mark.LINE, Ink.MODEL, "mean", rows.pick(means))
            .layer(PathCharts.dataMark(rows.size(), false), Ink.DATA, "observed", rows.pick(values))
            .note("This law gives no exact margin here, so there are no quantiles and no PIT."));
    parameters.forEach(parameter -> blocks.chart(paths.parameter(parameter)));
    double[] residuals =
        IntStream.range(0, values.length)
            .mapToDouble(row -> (values[row] - means[row]) / deviations[row])
            .toArray();
    return DiagnosticCharts.autocorrelations(blocks, "residuals", residuals);
  }

  private static double deviation(double[] weights, double[][] covariance) {
    double[] products = Arrays.stream(covariance).mapToDouble(r -> weighted(weights, r)).toArray();
    return Math.sqrt(weighted(weights, products));
  }
}
