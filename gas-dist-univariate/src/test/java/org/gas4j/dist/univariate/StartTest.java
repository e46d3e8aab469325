package org.gas4j.dist.univariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.UnivariateDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Start values on awkward samples and in other units. */
class StartTest {
  private static final double[][] SAMPLES = {
    {0, 0, 0, 0, 0, 0, -1.2, 0.4, 2.5, -0.1},
    {0, 0, 0, 0, 0, 0, 1, 4, 2, 30},
    {9, 10, 10, 10, 10, 11, 10, 10},
    {-9, -10, -10, -10, -11},
    {0, 1},
    {1e-12, 1 - 1e-12},
    {0.31, 0.2, 0.77, 0.05, 0.4},
    {1e6 - 1, 1e6, 1e6 + 1, 1e6 + 50}
  };

  private static List<double[]> samples(UnivariateDistribution law) {
    List<double[]> samples =
        Arrays.stream(SAMPLES)
            .filter(sample -> Arrays.stream(sample).allMatch(law.support()::contains))
            .toList();
    assertThat(samples).isNotEmpty();
    return samples;
  }

  private static double logLikelihoodAtStart(UnivariateDistribution law, double[] sample) {
    double[] start = law.start(sample);
    return Arrays.stream(sample).map(y -> law.logDensity(y, start)).sum();
  }

  @TestFactory
  Stream<DynamicTest> isInsideTheDefaultLinksAndValid() {
    return Laws.all().stream()
        .map(
            law ->
                dynamicTest(
                    law.name(),
                    () -> {
                      for (double[] sample : samples(law)) {
                        double[] start = law.start(sample);
                        for (int i = 0; i < start.length; i++) {
                          ScalarLink link = (ScalarLink) law.parameters().get(i).link();
                          assertThat(start[i]).isStrictlyBetween(link.lower(), link.upper());
                        }
                        assertThat(law.violation(start)).isEmpty();
                        assertThat(logLikelihoodAtStart(law, sample)).isFinite();
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> followsAChangeOfUnits() {
    return Laws.all().stream()
        .filter(law -> !law.support().isDiscrete() && Double.isInfinite(law.support().upper()))
        .map(
            law ->
                dynamicTest(
                    law.name(),
                    () -> {
                      for (double[] sample : samples(law)) {
                        for (double factor : new double[] {1e-4, 1e4}) {
                          double[] scaled = Arrays.stream(sample).map(y -> y * factor).toArray();
                          assertEquals(
                              logLikelihoodAtStart(law, sample) - sample.length * Math.log(factor),
                              logLikelihoodAtStart(law, scaled),
                              1e-8);
                        }
                      }
                    }));
  }
}
