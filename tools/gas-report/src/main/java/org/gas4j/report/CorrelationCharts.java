package org.gas4j.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gas4j.Predictions;
import org.gas4j.Predictive;
import org.gas4j.report.Chart.Ink;
import org.gas4j.report.Chart.Mark;

/** The correlations of a multivariate run, over time and as heat maps. */
final class CorrelationCharts {
  private static final int MOST_PAIRS_TOGETHER = 6;
  private static final int MOST_PAIRS_OFFERED = 500;
  private static final int MOST_VALUES = 20_000_000;

  /** Two columns, and their correlation in each row. */
  private static final class Pair {
    final int first;
    final int second;
    final double[] path;

    Pair(int first, int second, int length) {
      this.first = first;
      this.second = second;
      path = Chart.constant(length, Double.NaN);
    }
  }

  private final PathCharts paths;
  private final List<String> columns;
  private final List<Pair> pairs = new ArrayList<>();

  /** The distance between the rows that are used; above 1 only where all would fill the memory. */
  private final int stride;

  private CorrelationCharts(PathCharts paths) {
    Predictions run = paths.run();
    this.paths = paths;
    columns = run.law().columns();
    int count = columns.size() * (columns.size() - 1) / 2;
    stride = (int) (1 + (long) count * run.length() / MOST_VALUES);
    int length = (run.length() + stride - 1) / stride;
    for (int i = 0; i < columns.size(); i++) {
      for (int j = i + 1; j < columns.size(); j++) {
        pairs.add(new Pair(i, j, length));
      }
    }
    for (int index = 0; index < length; index++) {
      Optional<double[][]> matrix = run.find(index * stride).map(Predictive::correlation);
      for (Pair pair : matrix.isPresent() ? pairs : List.<Pair>of()) {
        pair.path[index] = matrix.orElseThrow()[pair.first][pair.second];
      }
    }
  }

  /** Adds the charts, and takes the parameters that they show out of a list. */
  static void addTo(Blocks blocks, PathCharts paths, List<String> parameters) {
    CorrelationCharts charts = new CorrelationCharts(paths);
    List<Pair> pairs = charts.pairs;
    if (pairs.stream().noneMatch(pair -> Chart.range(pair.path).getCount() > 0)) {
      blocks.text("The correlations do not exist.");
      return;
    }
    if (pairs.stream().noneMatch(pair -> Chart.moves(pair.path))) {
      blocks.text("The correlations do not change over time.");
      blocks.add(heatMap("Correlation", charts.columns, charts.average()));
      return;
    }
    if (pairs.size() > 1) {
      blocks.chart(pairs.size() <= MOST_PAIRS_TOGETHER ? charts.together() : charts.spread());
    }
    Set<String> shown = new HashSet<>(pairs.stream().map(charts::parameter).toList());
    if (pairs.size() <= MOST_PAIRS_OFFERED) {
      blocks.choice(
          "Pair",
          pairs.stream().map(charts::name).toList(),
          index -> new Blocks().chart(charts.alone(pairs.get(index), parameters)));
    }
    parameters.removeIf(shown::contains);
    blocks.add(heatMap("Mean correlation over time", charts.columns, charts.average()));
    int last = paths.run().length() - 1;
    String title = "Correlation at " + paths.run().observed().time(last);
    paths
        .run()
        .find(last)
        .ifPresent(at -> blocks.add(heatMap(title, charts.columns, at.correlation())));
  }

  static Map<String, Object> heatMap(String title, List<String> columns, double[][] matrix) {
    Map<String, Object> chart = new LinkedHashMap<>();
    chart.put("title", title);
    chart.put("columns", columns);
    chart.put("matrix", Arrays.stream(matrix).map(Chart::rounded).toList());
    chart.put("small", columns.size() <= 10);
    return Map.of("chart", chart);
  }

  private String name(Pair pair) {
    return columns.get(pair.first) + " and " + columns.get(pair.second);
  }

  private String parameter(Pair pair) {
    return "correlation[" + columns.get(pair.first) + ":" + columns.get(pair.second) + "]";
  }

  private double[][] average() {
    double[][] matrix = new double[columns.size()][];
    Arrays.setAll(matrix, i -> ColumnCharts.unit(matrix.length, i));
    for (Pair pair : pairs) {
      double mean = Chart.range(pair.path).getAverage();
      matrix[pair.first][pair.second] = mean;
      matrix[pair.second][pair.first] = mean;
    }
    return matrix;
  }

  private Rows rows(int sharers, List<double[]> shapes) {
    int most = paths.settings().sharedBy(sharers).rows();
    return Rows.of(shapes.get(0).length, most, shapes).stretched(stride, paths.run().length());
  }

  private double[] pick(Rows rows, double[] path) {
    return rows.map(row -> path[row / stride]);
  }

  private Chart alone(Pair pair, List<String> parameters) {
    Rows rows = rows(pairs.size(), List.of(pair.path));
    Chart chart = paths.chart("Correlation of " + name(pair), rows);
    if (parameters.contains(parameter(pair))) {
      paths.confidence().draw(chart, parameter(pair), rows);
    }
    return chart.layer(Mark.LINE, Ink.MODEL, "correlation", pick(rows, pair.path));
  }

  private Chart together() {
    Rows rows = rows(1, pairs.stream().map(pair -> pair.path).toList());
    Chart chart = paths.chart("Correlations", rows);
    pairs.forEach(pair -> chart.layer(Mark.LINE, Ink.NEXT, name(pair), pick(rows, pair.path)));
    return chart;
  }

  /** Draws how the pairs' correlations are spread in each row. */
  private Chart spread() {
    double[] levels = {0, 0.1, 0.5, 0.9, 1};
    int length = pairs.get(0).path.length;
    double[][] ranked = new double[levels.length][length];
    double[] row = new double[pairs.size()];
    for (int index = 0; index < length; index++) {
      for (int pair = 0; pair < row.length; pair++) {
        row[pair] = pairs.get(pair).path[index];
      }
      Arrays.sort(row);
      for (int k = 0; k < levels.length; k++) {
        double rank = levels[k] * (row.length - 1);
        ranked[k][index] = (row[(int) rank] + row[(int) Math.ceil(rank)]) / 2;
      }
    }
    Rows rows = rows(1, List.of(ranked[0], ranked[2], ranked[4]));
    return paths
        .chart("Correlations of the " + pairs.size() + " pairs", rows)
        .band(Ink.MODEL, "all pairs", pick(rows, ranked[0]), pick(rows, ranked[4]))
        .band(Ink.MODEL, "middle 80% of pairs", pick(rows, ranked[1]), pick(rows, ranked[3]))
        .layer(Mark.LINE, Ink.MODEL, "median pair", pick(rows, ranked[2]));
  }
}
