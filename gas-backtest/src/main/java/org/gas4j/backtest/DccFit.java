package org.gas4j.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.gas4j.Coefficient;
import org.gas4j.FitOptions;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.StandardErrors;
import org.gas4j.internal.search.Climber;
import org.jspecify.annotations.Nullable;

/** A DCC(1,1) model fitted in two steps: the margins, then the correlations of their residuals. */
final class DccFit extends BaselineFit {
  private final List<Margin> margins = new ArrayList<>();
  private final double[] target;
  private final Stage correlations;
  private final double logLikelihood;

  DccFit(
      Law law,
      Law marginal,
      Series data,
      FitOptions options,
      Climber climber,
      @Nullable DccFit previous) {
    super(law, data, options);
    for (int i = 0; i < data.dimension(); i++) {
      int index = i;
      margins.add(
          new Margin(
              marginal,
              () -> column(data, index),
              "[" + data.columns().get(i) + "]",
              climber,
              previous == null ? null : previous.margins.get(i)));
    }
    double[][] variances = variances(data);
    double[][] z = residuals(data, variances);
    double[][] complete =
        Stream.of(z).filter(row -> !Double.isNaN(row[0])).toArray(double[][]::new);
    target =
        Stream.of(new Covariance(complete).getCovarianceMatrix().getData())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    List<BaselineProblem.Extra> shapes =
        law.parameters().stream().skip(3).map(Margin::shape).toList();
    correlations =
        new Stage(
            List.of("a.correlation", "b.correlation", "shape").subList(0, 2 + shapes.size()),
            () ->
                new BaselineProblem(
                    new DccLikelihood(residuals(data, variances(data)), target), shapes),
            climber,
            previous == null ? null : previous.correlations);
    double logVariances = 0;
    for (int t = 0; t < z.length; t++) {
      for (int i = 0; i < variances.length && !Double.isNaN(z[t][0]); i++) {
        logVariances += Math.log(variances[i][t]);
      }
    }
    logLikelihood = correlations.peak.logLikelihood() - logVariances / 2;
  }

  /** Returns a column, missing wherever any column is. */
  private static double[] column(Series data, int column) {
    double[] values = data.column(column);
    for (int t = 0; t < values.length; t++) {
      for (int i = 0; i < data.dimension(); i++) {
        values[t] = Double.isNaN(data.value(t, i)) ? Double.NaN : values[t];
      }
    }
    return values;
  }

  private double[][] variances(Series series) {
    return IntStream.range(0, margins.size())
        .mapToObj(i -> margins.get(i).variances(column(series, i)))
        .toArray(double[][]::new);
  }

  private double[][] residuals(Series series, double[][] variances) {
    double[][] z = new double[series.length()][margins.size()];
    for (int i = 0; i < margins.size(); i++) {
      double[] values = column(series, i);
      for (int t = 0; t < z.length; t++) {
        z[t][i] = (values[t] - margins.get(i).mean()) / Math.sqrt(variances[i][t]);
      }
    }
    return z;
  }

  @Override
  public String description() {
    return "DCC(1,1) with " + law().name() + " errors, fitted in two steps";
  }

  @Override
  public double logLikelihood() {
    return logLikelihood;
  }

  /** The correlations of Q̄ are estimated too, although by moments. */
  @Override
  public int freeCoefficients() {
    return super.freeCoefficients() + margins.size() * (margins.size() - 1) / 2;
  }

  @Override
  List<Stage> stages() {
    return Stream.concat(margins.stream().map(margin -> margin.stage), Stream.of(correlations))
        .toList();
  }

  @Override
  List<Coefficient> table(StandardErrors errors) {
    List<Coefficient> table = new ArrayList<>();
    margins.forEach(
        margin -> table.addAll(Margin.displayed(margin.stage.coefficients(errors, ""))));
    table.addAll(correlations.coefficients(errors, "given the margins"));
    return table;
  }

  @Override
  double[][] parameters(Series series, int from) {
    double[][] variances = variances(series);
    double[][] z = residuals(series, variances);
    double[][] parameters = new double[series.length() + 1 - from][];
    double[] q = target.clone();
    for (int t = 0; t <= series.length(); t++) {
      int row = t;
      if (t >= from) {
        parameters[t - from] = at(Stream.of(variances).mapToDouble(h -> h[row]).toArray(), q);
      }
      if (t < series.length()) {
        DccLikelihood.step(correlations.values, target, z[t], q);
      }
    }
    return parameters;
  }

  @Override
  double[] unconditionalParameters() {
    return at(margins.stream().mapToDouble(Margin::unconditionalVariance).toArray(), target);
  }

  private double[] at(double[] variances, double[] q) {
    int n = variances.length;
    boolean student = correlations.values.length > 2;
    double[] theta = new double[n * (n + 3) / 2 + (student ? 1 : 0)];
    double deflation = student ? 1 - 2 / correlations.values[2] : 1;
    int pair = 2 * n;
    for (int j = 0; j < n; j++) {
      theta[j] = margins.get(j).mean();
      theta[n + j] = Math.sqrt(deflation * variances[j]);
      for (int i = j + 1; i < n; i++) {
        theta[pair++] = q[j * n + i] / Math.sqrt(q[j * n + j] * q[i * n + i]);
      }
    }
    if (student) {
      theta[pair] = correlations.values[2];
    }
    return theta;
  }
}
