package org.gas4j.dist.univariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import org.gas4j.api.Moments;
import org.gas4j.api.UnivariateDistribution;
import org.junit.jupiter.api.Test;

/** Cusps, special cases, divergence and second peaks, which the contract does not reach. */
class EdgeCasesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void generalisedErrorKernelsAreFiniteAtTheLocation() {
    for (double nu : new double[] {0.3, 0.6, 1, 1.5, 2, 5}) {
      for (double[] point : new double[][] {{3, 0.5, nu}, {3, 0.5, 1, nu}}) {
        boolean[] wanted = new boolean[point.length];
        Arrays.fill(wanted, true);
        double[] score = new double[point.length];
        double[] product = new double[point.length];
        double logDensity =
            Laws.named(point.length == 3 ? "ged" : "sged")
                .kernel(wanted)
                .differentiate(new double[] {3}, point, point, score, product);
        assertThat(logDensity).isFinite();
        assertEquals(0, score[0]);
        assertEquals(-1, score[1]);
        assertThat(Arrays.stream(score)).allMatch(Double::isFinite);
        assertThat(Arrays.stream(product)).allMatch(Double::isFinite);
      }
    }
  }

  /** The figures are mpmath's; see src/test/python/cusps.py. */
  @Test
  void informationAcrossAKinkOrCusp() throws IOException {
    assertThat(Laws.cases("/cusps.json")).isNotEmpty();
    for (JsonNode figures : Laws.cases("/cusps.json")) {
      double[] theta = figures.get("theta").valueStream().mapToDouble(JsonNode::asDouble).toArray();
      double[][] information = Laws.named(figures.get("distribution").asText()).information(theta);
      for (int i = 0; i < theta.length; i++) {
        for (int j = 0; j < theta.length; j++) {
          double expected = figures.get("information").get(i).get(j).asDouble();
          assertEquals(
              expected,
              information[i][j],
              1e-9 * Math.max(1, Math.abs(expected)),
              figures.get("theta") + " " + i + "," + j);
        }
      }
    }
  }

  @Test
  void zeroInflatedQuantilesCrossTheGapBetweenThePeaks() {
    UnivariateDistribution law = Laws.named("zipoi");
    double[] theta = {400, 0.02};
    assertEquals(0, law.quantile(0.0199, theta));
    // SciPy's poisson.ppf(0.0013 / 0.98, 400), and the sum of y · pmf up to that level.
    assertEquals(341, law.quantile(0.0213, theta));
    assertEquals(20.50207547267212, law.shortfall(0.0213, theta), 1e-9);
  }

  @Test
  void aSharpCuspMakesOnlyTheInformationOfTheLocationInfinite() {
    double[][] information = Laws.named("ged").information(new double[] {0, 2, 0.4});
    assertArrayEquals(new double[] {INFINITY, 0, 0}, information[0]);
    // That of log σ is ν (Nelson, 1991).
    assertEquals(0.4 / 4, information[1][1], 1e-14);
    assertThat(information[2][2]).isFinite().isPositive();
  }

  @Test
  void specialCasesAreTheSimplerLaws() {
    same("norm", new double[] {0.3, 4}, "ged", 0.3, 2, 2);
    same("ald", new double[] {0.3, 2, 1}, "ged", 0.3, 2, 1);
    same("snorm", new double[] {0.3, 2, 0.7}, "sged", 0.3, 2, 0.7, 2);
    same("gamma", new double[] {2, 3}, "gengamma", 2, 3, 1);
    same("weibull", new double[] {2, 3}, "gengamma", 2, 1, 3);
    same("weibull", new double[] {2, 3}, "burr", 2e5, 3, 1e15);
  }

  private static void same(String name, double[] theta, String generalName, double... general) {
    UnivariateDistribution expected = Laws.named(name);
    UnivariateDistribution law = Laws.named(generalName);
    assertEquals(expected.logDensity(1.1, theta), law.logDensity(1.1, general), 1e-12);
    assertEquals(expected.cdf(1.1, theta), law.cdf(1.1, general), 1e-12);
    assertEquals(expected.shortfall(0.05, theta), law.shortfall(0.05, general), 1e-12);
    assertEquals(expected.moments(theta).kurtosis(), law.moments(general).kurtosis(), 1e-10);
  }

  @Test
  void burrMomentsDivergeFromTheOrderOfTheShapesProduct() {
    UnivariateDistribution law = Laws.named("burr");
    assertEquals(
        new Moments(INFINITY, INFINITY, Double.NaN, Double.NaN),
        law.moments(new double[] {1, 1, 1}));
    // At c = 1 it is the Lomax law, of mean 1/(k − 1) and variance k/((k − 1)²(k − 2)).
    Moments two = law.moments(new double[] {1, 1, 2});
    assertEquals(1, two.mean(), 1e-13);
    assertEquals(INFINITY, two.variance());
    Moments three = law.moments(new double[] {1, 1, 3});
    assertEquals(0.75, three.variance(), 1e-13);
    assertEquals(INFINITY, three.skewness());
    assertEquals(INFINITY, three.kurtosis());
  }

  @Test
  void burrShortfallIsFiniteWithoutAMean() {
    // At c = k = 1 the quantile function is u/(1 − u), whose integral is −log(1 − u) − u.
    for (double level : new double[] {0.01, 0.5, 1 - 1e-9}) {
      double expected = -Math.log1p(-level) / level - 1;
      assertEquals(
          expected, Laws.named("burr").shortfall(level, new double[] {1, 1, 1}), 1e-12 * expected);
    }
  }
}
