package org.gas4j.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.backtest.Fixtures.constant;
import static org.gas4j.backtest.Fixtures.millionthOf;
import static org.gas4j.backtest.Fixtures.numbers;
import static org.gas4j.backtest.Fixtures.of;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.gas4j.Predictions;
import org.gas4j.Predictive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrpsTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  @Test
  void matchesTheReference() {
    JsonNode c = Fixtures.reference("weightedCrps");
    Scores scores =
        Scores.of(
            constant("sstd", numbers(c.get("parameters")), numbers(c.get("y"))),
            Weighting.defaults().mean(0).standardDeviation(1));
    for (Weight weight : Weight.values()) {
      double[] expected = numbers(c.get(weight.label()));
      for (int row = 0; row < expected.length; row++) {
        assertThat(scores.crpsByRow(weight)[row])
            .isCloseTo(expected[row], millionthOf(expected[row]));
      }
    }
  }

  /** Gneiting and Raftery (2007), in any units and at any level. */
  @ParameterizedTest
  @CsvSource({"0, 1", "1e6, 1", "0, 1e-4", "-3, 1e4"})
  void normalClosedForm(double mean, double sd) {
    for (double z : of(-50, -3, 0, 0.4, 7)) {
      double expected =
          sd
              * (z * (2 * NORMAL.cumulativeProbability(z) - 1)
                  + 2 * NORMAL.density(z)
                  - 1 / Math.sqrt(Math.PI));
      assertThat(Scores.of(constant("norm", of(mean, sd * sd), mean + sd * z)).crps(Weight.UNIFORM))
          .isCloseTo(expected, millionthOf(expected));
    }
  }

  /** Jordan, Krüger and Lerch (2019). */
  @ParameterizedTest
  @ValueSource(doubles = {1.2, 2.01, 3, 50})
  void studentClosedForm(double nu) {
    TDistribution t = TDistribution.of(nu);
    for (double y : of(-40, 0.3, 2)) {
      double expected =
          y * (2 * t.cumulativeProbability(y) - 1)
              + 2 * t.density(y) * (nu + y * y) / (nu - 1)
              - 2
                  * Math.sqrt(nu)
                  / (nu - 1)
                  * Math.exp(Beta.logBeta(0.5, nu - 0.5) - 2 * Beta.logBeta(0.5, nu / 2));
      assertThat(Scores.of(constant("std", of(0, 1, nu), y)).crps(Weight.UNIFORM))
          .isCloseTo(expected, millionthOf(expected));
    }
  }

  /** Wei and Held (2014), with e^(−2λ) (I₀ + I₁)(2λ) as a sum of Poisson products. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 3.2, 250, 1e6})
  void poissonClosedForm(double lambda) {
    PoissonDistribution poisson = PoissonDistribution.of(lambda);
    double bessel = 0;
    for (int k = (int) Math.max(0, lambda - 10 * Math.sqrt(lambda));
        k < lambda + 10 * Math.sqrt(lambda) + 20;
        k++) {
      bessel += poisson.probability(k) * (poisson.probability(k) + poisson.probability(k + 1));
    }
    for (int y : new int[] {0, (int) lambda + 1, 2 * (int) lambda + 30}) {
      double expected =
          (y - lambda) * (2 * poisson.cumulativeProbability(y) - 1)
              + 2 * lambda * poisson.probability(y)
              - lambda * bessel;
      assertThat(Scores.of(constant("poi", of(lambda), y)).crps(Weight.UNIFORM))
          .isCloseTo(expected, millionthOf(expected));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sstd, 0.1 1.5 0.3 2.5",
    "sstd, 0 2 1.1 7",
    "snorm, 0 1 2",
    "ald, 0.3 1.7 0.7",
    "ast, 0 2 0.2 2.2 30",
    "gamma, 1.7 0.2",
    "gamma, 0.05 30",
    "exp, 2",
    "beta, 0.5 0.5",
    "beta, 3 40",
    "negbin, 3.2 0.4",
    "skellam, -3 25",
    "ber, 0.3"
  })
  void everyWeightMatchesBruteForce(String law, String parameters) {
    double[] theta = Stream.of(parameters.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Predictions predictions = constant(law, theta, -6, 0, 0.9, 2, 30);
    for (double[] weights : new double[][] {{0, 1}, {0, 100}, {0.8, 0.05}}) {
      Scores scores =
          Scores.of(
              predictions, Weighting.defaults().mean(weights[0]).standardDeviation(weights[1]));
      for (int row = 0; row < predictions.length(); row++) {
        double[] expected =
            bruteForce(
                predictions.get(row), predictions.observed().value(row), weights[0], weights[1]);
        for (Weight weight : Weight.values()) {
          double value = expected[weight.ordinal()];
          // A weight far from both the law and the observation leaves a score of next to nothing.
          assertThat(scores.crpsByRow(weight)[row])
              .as("%s %s, row %d, %s", weight, Arrays.toString(weights), row, law)
              .isCloseTo(value, within(1e-6 * value + 1e-11));
        }
      }
    }
  }

  /** The definition, on a fine mesh that closes in on 0 and 1 and reaches out to 1e7. */
  private static double[] bruteForce(Predictive law, double y, double m, double d) {
    TreeSet<Double> mesh = new TreeSet<>(List.of(y));
    for (int k = -800; k <= 800; k++) {
      mesh.add(k / 80.0);
      mesh.add((double) (k / 10));
    }
    for (double step = 1e-12; step < 1e7; step *= 1.3) {
      mesh.addAll(List.of(step, -step, 1 - step));
    }
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(4);
    double[] sums = new double[5];
    for (double from : mesh.headSet(mesh.last())) {
      double half = (mesh.higher(from) - from) / 2;
      for (int i = 0; i < 4; i++) {
        double z = from + half * (1 + rule.getPoint(i));
        double u = (z - m) / d;
        double area = half * rule.getWeight(i) * Math.pow(law.cdf(z) - (y < z ? 1 : 0), 2);
        double[] weights = {
          1,
          NORMAL.density(u) / d,
          -Math.expm1(-u * u / 2),
          NORMAL.cumulativeProbability(u),
          NORMAL.survivalProbability(u)
        };
        Arrays.setAll(sums, w -> sums[w] + area * weights[w]);
      }
    }
    return sums;
  }

  @Test
  void gridIsTheSumThatThePaperWrites() {
    // The points are 0 and 1, the step 2 / (2 − 1), and F = 0.7 then 1.
    Scores scores = Scores.of(constant("ber", of(0.3), 1), Weighting.defaults().grid(-1, 1, 2));
    assertThat(scores.crps(Weight.UNIFORM)).isCloseTo(2 * (0.49 + 1), within(1e-12));
  }

  @Test
  void defaultWeightsFollowTheUnitsAndSkipMissingRows() {
    Scores base = Scores.of(constant("norm", of(0, 1), -1, Double.NaN, 0.5, 2));
    Scores scaled = Scores.of(constant("norm", of(0, 1e4), -100, 50, 200));
    assertThat(base.crpsByRow(Weight.TAILS)[1]).isNaN();
    assertThat(scaled.crps(Weight.TAILS)).isCloseTo(100 * base.crps(Weight.TAILS), within(1e-6));
    assertThat(of(base.weightMean(), base.weightStandardDeviation())).containsExactly(0.5, 1.5);
  }
}
