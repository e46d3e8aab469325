package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.gas4j.api.Kernel;
import org.gas4j.api.UnivariateDistribution;

/** The score and information of a univariate law, each from the best that the plugin offers. */
final class NumericKernels implements CompleteKernel.Completer {
  private final UnivariateDistribution law;

  NumericKernels(UnivariateDistribution law) {
    this.law = law;
  }

  static Tabulation tabulate(UnivariateDistribution law, double[] theta) {
    return Tabulation.of(law.support(), y -> law.logDensity(y, theta), theta);
  }

  @Override
  public Kernel source(boolean[] wanted) {
    if (Overrides.has(law, "kernel")) {
      return law.kernel(wanted);
    }
    if (!Overrides.has(law, "score")) {
      return differences(wanted);
    }
    Chart chart = Chart.univariate(law);
    return (y, point, score) -> {
      double[] theta = chart.natural(point);
      if (!chart.isValid(theta)) {
        return Double.NEGATIVE_INFINITY;
      }
      double[] natural = law.score(y[0], theta);
      for (int i = 0; i < theta.length; i++) {
        score[i] = natural[i] * chart.slope(i, theta);
      }
      return law.logDensity(y[0], theta);
    };
  }

  @Override
  public DifferenceKernel differences(boolean[] wanted) {
    return new DifferenceKernel(
        Chart.univariate(law), (y, theta) -> law.logDensity(y[0], theta), wanted);
  }

  @Override
  public BiConsumer<double[], double[]> informer(boolean[] wanted) {
    Chart chart = Chart.univariate(law);
    Kernel kernel = source(wanted);
    BiConsumer<double[], double[]> exact =
        (point, information) -> {
          double[] theta = chart.natural(point).clone();
          if (!chart.isValid(theta)) {
            Arrays.fill(information, Double.NaN);
          } else if (Overrides.has(law, "information")) {
            double[][] natural = law.information(theta);
            int size = theta.length;
            Arrays.setAll(
                information,
                e ->
                    natural[e / size][e % size]
                        * chart.slope(e / size, theta)
                        * chart.slope(e % size, theta));
          } else {
            integrate(kernel, tabulate(law, theta), point, information);
          }
        };
    return Overrides.has(law, "information") ? exact : new InformationMemo(chart, wanted, exact);
  }

  private static void integrate(
      Kernel kernel, Tabulation table, double[] point, double[] information) {
    int size = point.length;
    double[] y = new double[1];
    double[] score = new double[size];
    double[] probabilities = table.probabilities();
    Arrays.fill(information, table.isWhole() ? 0 : Double.NaN);
    for (int node = 0; node < probabilities.length; node++) {
      y[0] = table.values()[node];
      if (probabilities[node] > 1e-22 && Double.isFinite(kernel.evaluate(y, point, score))) {
        for (int entry = 0; entry < size * size; entry++) {
          information[entry] += probabilities[node] * score[entry / size] * score[entry % size];
        }
      }
    }
  }

  double[] score(double y, double[] theta) {
    Chart chart = Chart.univariate(law);
    double[] score = new double[theta.length];
    source(CompleteKernel.all(theta.length)).evaluate(new double[] {y}, chart.point(theta), score);
    Arrays.setAll(score, i -> score[i] / chart.slope(i, theta));
    return score;
  }

  double[][] information(double[] theta) {
    Chart chart = Chart.univariate(law);
    int size = theta.length;
    double[] flat = new double[size * size];
    CompleteKernel.of(this, CompleteKernel.all(size)).information(chart.point(theta), flat);
    double[][] matrix = new double[size][size];
    for (int entry = 0; entry < flat.length; entry++) {
      int i = entry / size;
      int j = entry % size;
      matrix[i][j] = flat[entry] / (chart.slope(i, theta) * chart.slope(j, theta));
    }
    return matrix;
  }
}
