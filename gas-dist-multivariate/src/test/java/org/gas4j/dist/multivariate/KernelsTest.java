package org.gas4j.dist.multivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gas4j.api.Kernel;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kernel against differences of the plain log density, and against simulation. */
class KernelsTest {
  private MultivariateDistribution law;
  private List<String> columns;
  private Kernel kernel;
  private double[] point;

  private void prepare(String name, int n) {
    law =
        switch (name) {
          case "mvt" -> new MultivariateStudentT();
          case "mvnorm" -> new MultivariateNormal();
          default -> new Dirichlet();
        };
    columns = IntStream.range(0, n).mapToObj(i -> "y" + i).toList();
    Random random = new Random(n);
    point =
        law.parameters().stream()
            .flatMapToDouble(
                p -> {
                  double centre =
                      p.label().equals("correlation")
                          ? 1.4
                          : p.label().equals("shape") && !p.isLogarithmic() ? 9 : 0.3;
                  return random.doubles(
                      law.elements(p, columns).size(), centre - 0.6, centre + 0.6);
                })
            .toArray();
    boolean[] wanted = new boolean[point.length];
    Arrays.fill(wanted, true);
    kernel = law.kernel(n, wanted);
  }

  private double[] natural(double[] at) {
    double[] theta = at.clone();
    int from = 0;
    for (Parameter parameter : law.parameters()) {
      int size = law.elements(parameter, columns).size();
      if (parameter.isLogarithmic() || !(parameter.link() instanceof ScalarLink)) {
        parameter.link().map(at, theta, from, size);
      }
      from += size;
    }
    return theta;
  }

  private double[] moved(double[] direction, double step) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> point[i] + step * direction[i])
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "mvnorm,2",
    "mvnorm,5",
    "mvnorm,10",
    "mvt,2",
    "mvt,3",
    "mvt,4",
    "mvt,7",
    "mvt,10",
    "dirichlet,2",
    "dirichlet,10"
  })
  void derivativesMatchDifferences(String name, int n) {
    prepare(name, n);
    int size = point.length;
    double[] y = new double[n];
    law.sample(new Random(1), natural(point), y);
    double[] score = new double[size];
    assertThat(kernel.evaluate(y, point, score))
        .isCloseTo(law.logDensity(y, natural(point)), within(1e-10));
    double step = 1e-5;
    for (int j = 0; j < size; j++) {
      double[] unit = new double[size];
      unit[j] = 1;
      double difference =
          (law.logDensity(y, natural(moved(unit, step)))
                  - law.logDensity(y, natural(moved(unit, -step))))
              / (2 * step);
      assertThat(score[j]).isCloseTo(difference, within(1e-7 * Math.max(1, Math.abs(difference))));
    }

    double[] direction = new Random(2).doubles(size, -1, 1).toArray();
    double[] again = new double[size];
    double[] product = new double[size];
    double[] up = new double[size];
    double[] down = new double[size];
    kernel.differentiate(y, point, direction, again, product);
    kernel.evaluate(y, moved(direction, step / 10), up);
    kernel.evaluate(y, moved(direction, -step / 10), down);
    assertThat(again).containsExactly(score, within(1e-12));
    for (int j = 0; j < size; j++) {
      double difference = (up[j] - down[j]) / (step / 5);
      assertThat(product[j])
          .isCloseTo(difference, within(1e-7 * Math.max(1, Math.abs(difference))));
    }
  }

  @ParameterizedTest
  @CsvSource({"mvnorm,2", "mvnorm,4", "mvt,2", "mvt,4", "dirichlet,3"})
  void informationAndMomentsMatchSimulation(String name, int n) {
    prepare(name, n);
    int size = point.length;
    int draws = 200_000;
    double[] theta = natural(point);
    double[][] scores = new double[draws][size];
    double[][] ys = new double[draws][n];
    SplittableRandom random = new SplittableRandom(4);
    for (int d = 0; d < draws; d++) {
      law.sample(random, theta, ys[d]);
      kernel.evaluate(ys[d], point, scores[d]);
    }
    double[] information = new double[size * size];
    kernel.information(point, information);
    assertCovariance(scores, new double[size], information);
    assertCovariance(
        ys,
        law.mean(n, theta),
        Arrays.stream(law.covariance(n, theta)).flatMapToDouble(Arrays::stream).toArray());
  }

  /** Each entry must be within 4.5 of its own Monte Carlo standard errors. */
  private static void assertCovariance(double[][] draws, double[] mean, double[] expected) {
    int size = mean.length;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double sum = 0;
        double squares = 0;
        for (double[] draw : draws) {
          double product = (draw[i] - mean[i]) * (draw[j] - mean[j]);
          sum += product / draws.length;
          squares += product * product / draws.length;
        }
        double error = Math.sqrt((squares - sum * sum) / draws.length);
        assertThat(expected[i * size + j])
            .as("entry %d, %d", i, j)
            .isCloseTo(sum, within(4.5 * error));
      }
    }
  }
}
