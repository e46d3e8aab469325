package org.gas4j.dist.univariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.api.Moments;
import org.gas4j.api.UnivariateDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Far tails and extreme parameters, against mpmath and SciPy; see src/test/python/extremes.py. */
class ExtremesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @TestFactory
  Stream<DynamicTest> matchesMpmath() throws IOException {
    return Laws.cases("/extremes.json").stream()
        .map(
            figures ->
                dynamicTest(
                    figures.get("distribution")
                        + " "
                        + figures.get("theta")
                        + " at "
                        + figures.get("y"),
                    () -> check(figures)));
  }

  private static void check(JsonNode figures) {
    UnivariateDistribution law = Laws.named(figures.get("distribution").asText());
    double[] theta = figures.get("theta").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    int size = theta.length;
    double[] y = {figures.get("y").asDouble()};
    double[] point = Laws.point(law, theta);
    String where = figures.get("distribution") + " " + figures.get("theta") + " at " + y[0] + ": ";
    relative(
        figures.get("logDensity").asDouble(),
        law.logDensity(y[0], theta),
        1e-10,
        where + "log density");
    for (int j = 0; j < size; j++) {
      boolean[] wanted = new boolean[size];
      double[] direction = new double[size];
      double[] score = new double[size];
      double[] product = new double[size];
      wanted[j] = true;
      direction[j] = 1;
      law.kernel(wanted).evaluate(y, point, score);
      relative(figures.get("score").get(j).asDouble(), score[j], 1e-6, where + "score " + j);
      law.kernel(wanted).differentiate(y, point, direction, score, product);
      for (int i = 0; i < size; i++) {
        double expected = figures.get("hessian").get(i).get(j).asDouble();
        // This entry is a sum of terms as large as the variance, so it carries their rounding.
        double floor = law.name().equals("skellam") && i + j == 2 ? 4 * Math.ulp(theta[1]) : 1e-30;
        assertEquals(
            expected,
            product[i],
            1e-6 * Math.abs(expected) + floor,
            where + "Hessian " + i + "," + j);
      }
    }
    if (figures.has("cdf")) {
      double level = figures.get("cdf").asDouble();
      relative(level, law.cdf(y[0], theta), 1e-8, where + "cdf");
      boolean discrete = law.support().isDiscrete();
      relative(
          y[0],
          law.quantile(discrete ? level * (1 - 1e-7) : level, theta),
          discrete ? 0 : 1e-9,
          where + "quantile");
    }
  }

  private static void relative(double expected, double actual, double tolerance, String what) {
    assertEquals(expected, actual, tolerance * Math.abs(expected), what);
  }

  @Test
  void negativeBinomialInformationAtBothEnds() {
    UnivariateDistribution law = Laws.named("negbin");
    // The Poisson limit is μ²/2 (Lawless, 1987).
    relative(12.5, law.information(new double[] {5, 1e-10})[1][1], 1e-8, "nearly Poisson");
    // For the geometric law it is Li₂(x) − x with x = μ/(1 + μ); the figure is mpmath's.
    relative(0.6449202513433262, law.information(new double[] {1e6, 1})[1][1], 1e-12, "geometric");
  }

  @Test
  void studentInformationOfAHugeShape() {
    // The trigamma formula of Lange, Little and Taylor (1989), in mpmath.
    relative(
        3.4999870000395e-24,
        Laws.named("std").information(new double[] {0, 1, 1e6})[2][2],
        1e-8,
        "shape");
  }

  @Test
  void studentLawsTendToTheNormalOnes() {
    assertEquals(
        Laws.named("norm").logDensity(3, new double[] {0, 1}),
        Laws.named("std").logDensity(3, new double[] {0, 1, 1e20}),
        1e-12);
    double[] normal = {0, 1, 0.7};
    double[] student = {0, 1, 0.7, 1e20};
    assertEquals(
        Laws.named("snorm").logDensity(3, normal),
        Laws.named("sstd").logDensity(3, student),
        1e-12);
    assertEquals(
        Laws.named("snorm").quantile(0.01, normal),
        Laws.named("sstd").quantile(0.01, student),
        1e-9);
  }

  @TestFactory
  Stream<DynamicTest> quantilesInvertTheCdfFarInTheTails() throws IOException {
    return Laws.cases("/extremes.json").stream()
        .map(figures -> List.of(figures.get("distribution"), figures.get("theta")))
        .distinct()
        .map(
            key ->
                dynamicTest(
                    key.toString(),
                    () -> {
                      UnivariateDistribution law = Laws.named(key.get(0).asText());
                      double[] theta =
                          key.get(1).valueStream().mapToDouble(JsonNode::asDouble).toArray();
                      for (double level : new double[] {1e-14, 1e-6, 0.4999999, 0.5, 1 - 1e-9}) {
                        double quantile = law.quantile(level, theta);
                        double step =
                            law.support().isDiscrete() ? 0 : 1e-14 * Math.abs(quantile) + 1e-300;
                        double below = law.support().isDiscrete() ? quantile - 1 : quantile - step;
                        String where = key + " at " + level + " with quantile " + quantile;
                        assertThat(law.cdf(below, theta)).as(where).isLessThan(level * (1 + 1e-9));
                        assertThat(law.cdf(quantile + step, theta))
                            .as(where)
                            .isGreaterThan(level * (1 - 1e-9));
                        assertThat(law.shortfall(level, theta))
                            .as(where)
                            .isLessThanOrEqualTo(quantile + step);
                      }
                    }));
  }

  @Test
  void momentsThatDivergeAreInfiniteAndUndefinedOnesNaN() {
    UnivariateDistribution student = Laws.named("std");
    double nan = Double.NaN;
    assertEquals(new Moments(nan, nan, nan, nan), student.moments(new double[] {1, 1, 1}));
    assertEquals(new Moments(1, INFINITY, nan, nan), student.moments(new double[] {1, 1, 2}));
    assertEquals(new Moments(1, 3, nan, INFINITY), student.moments(new double[] {1, 1, 3}));
    assertEquals(new Moments(1, 2, 0, INFINITY), student.moments(new double[] {1, 1, 4}));
    assertEquals(-INFINITY, student.shortfall(0.05, new double[] {1, 1, 1}));
    assertEquals(
        new Moments(1, 4, nan, INFINITY),
        Laws.named("sstd").moments(new double[] {1, 2, 0.7, 2.5}));
    UnivariateDistribution asymmetric = Laws.named("ast");
    assertEquals(-INFINITY, asymmetric.moments(new double[] {0, 1, 0.4, 2.5, 9}).skewness());
    assertEquals(INFINITY, asymmetric.moments(new double[] {0, 1, 0.4, 9, 0.5}).mean());
  }

  @Test
  void skellamHasNoLikelihoodWhereTheVarianceIsBelowTheMean() {
    UnivariateDistribution law = Laws.named("skellam");
    assertThat(law.violation(new double[] {-3, 3})).isPresent();
    assertEquals(
        -INFINITY,
        law.kernel(new boolean[2]).evaluate(new double[] {1}, new double[] {3, 0}, new double[2]));
  }

  @Test
  void laplaceLocationScoreIsZeroAtTheKink() {
    assertEquals(0, Laws.named("ald").score(0.3, new double[] {0.3, 1.7, 0.7})[0]);
  }

  @Test
  void drawsCountsBeyondTheRangeOfAnInt() {
    UnivariateDistribution law = Laws.named("poi");
    SplittableRandom random = new SplittableRandom(1);
    double[] theta = {1e12};
    double[] z =
        IntStream.range(0, 10_000)
            .mapToDouble(i -> (law.sample(random, theta) - 1e12) / 1e6)
            .toArray();
    assertEquals(0, new Sample(z).mean(), 0.05);
    assertEquals(1, new Sample(z).variance(), 0.07);
  }
}
