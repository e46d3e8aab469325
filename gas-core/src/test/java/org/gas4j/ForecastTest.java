package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.Fixtures.GAS;
import static org.gas4j.Fixtures.of;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ForecastTest {
  @Test
  void gaussianLocationModelGivesArmaForecasts() {
    // With inverse scaling μ' = κ + a (y − μ) + b μ, so a shock echoes with weights 1, a, ab.
    double a = 0.5;
    double b = 0.8;
    Model model =
        GAS.model(
            Spec.of("norm").scaling(Scaling.INVERSE),
            GivenCoefficients.ofTarget(of(2, 1), of(a, 0), of(b, 0)));
    Forecast forecast =
        model.filter(Series.of(6.0)).state().forecast(ForecastPlan.horizon(3).draws(400_000));
    assertThat(forecast.step(1).mean()).isCloseTo(4, within(1e-12));

    Forecast.Step third = forecast.step(3);
    double mean = 2 + 2 * b * b;
    double deviation = Math.sqrt(1 + a * a + a * a * b * b);
    assertThat(third.parameters().get("location")).isCloseTo(mean, within(0.01));
    assertThat(third.mean()).isCloseTo(mean, within(0.01));
    assertThat(third.variance()).isCloseTo(deviation * deviation, within(0.015));
    assertThat(third.quantile(0.05)).isCloseTo(mean - 1.644854 * deviation, within(0.015));
    assertThat(third.shortfall(0.05)).isCloseTo(mean - 2.062713 * deviation, within(0.02));
    assertThat(third.cumulative().mean()).isCloseTo(4 + 3.6 + mean, within(0.02));
    assertThat(third.cumulative().variance())
        .isCloseTo(Math.pow(1 + a + a * b, 2) + Math.pow(1 + a, 2) + 1, within(0.06));
  }

  @Test
  void seedAloneSetsThePaths() {
    ForecastPlan plan = ForecastPlan.horizon(4).draws(3_333).seed(7);
    GivenCoefficients given = GivenCoefficients.of(Fixtures.returns().coefficientValues());
    Forecast one = GAS.withThreads(1).model(Spec.of("std"), given).start().forecast(plan);
    FilterState parallel = GAS.withThreads(4).model(Spec.of("std"), given).start();
    assertThat(parallel.forecast(plan).step(4).draws(0))
        .hasSize(3_333)
        .isEqualTo(one.step(4).draws(0));
    assertThat(parallel.forecast(plan).step(4).parameters()).isEqualTo(one.step(4).parameters());
    assertThat(parallel.forecast(plan.seed(8)).step(4).draws(0)).isNotEqualTo(one.step(4).draws(0));
  }

  @Test
  void idleExtensionLeavesThePathsAsTheyAre() {
    // The plain model has a loop of its own. Under skellam some paths end early.
    GivenCoefficients given = GivenCoefficients.ofTarget(of(0, 1), of(0.4, 0.1), of(0.9, 0.8));
    GivenCoefficients idle = given.with("a.location.2", 0).with("a.scale.2", 0);
    ForecastPlan plan = ForecastPlan.horizon(6).draws(1_234);
    for (Scaling scaling : Scaling.values()) {
      for (String law : List.of("norm", "skellam")) {
        Spec spec = Spec.of(law).scaling(scaling);
        Forecast.Step plain = GAS.model(spec, given).start().forecast(plan).step(6);
        Forecast.Step lagged = GAS.model(spec.scoreLags(1, 2), idle).start().forecast(plan).step(6);
        assertThat(lagged.draws(0)).isEqualTo(plain.draws(0));
        assertThat(lagged.parameters()).isEqualTo(plain.parameters());
      }
    }
  }

  @Test
  void pathsThatLeaveTheRangeAreCounted() {
    Model model =
        GAS.model(Spec.of("skellam"), GivenCoefficients.ofTarget(of(0, 1), of(0.4, 0), of(0.9, 0)));
    Forecast forecast = model.start().forecast(5);
    long lost = Arrays.stream(forecast.step(5).draws(0)).filter(Double::isNaN).count();
    assertThat(forecast.warnings()).singleElement().asString().startsWith(lost + " of 10000 paths");
    assertThat(forecast.step(5).mean()).isFinite();
  }

  @Test
  void simulationIsWhatTheFilterSeesAndWhatFitsRecover() {
    Model truth = Fixtures.returns();
    Simulation simulation = truth.simulate(5_000, 3);
    assertThat(truth.filter(simulation.series()).predictions().parameter("scale"))
        .isEqualTo(simulation.predictions().parameter("scale"));
    for (Coefficient found : GAS.fit(Spec.of("std"), simulation.series()).coefficients()) {
      assertThat(found.estimate())
          .isCloseTo(
              truth.coefficientValues().get(found.name()), within(3 * found.standardError()));
    }
  }

  @Test
  void randomisedPitOfCountsIsUniform() {
    Model model = GAS.model(Spec.of("poi"), GivenCoefficients.ofTarget(of(0.7), of(0.1), of(0.9)));
    double[] pit = model.simulate(20_000, 2).predictions().pit();
    Arrays.sort(pit);
    for (int i = 0; i < pit.length; i++) {
      // Kolmogorov's 1% critical value.
      assertThat(pit[i]).isCloseTo((i + 0.5) / pit.length, within(1.63 / Math.sqrt(pit.length)));
    }
  }

  @Test
  void quantilesOfDrawsAreOrderStatistics() {
    // Sorted draws defeat the shortcut that guesses the tail from the first few.
    for (double[] draws :
        List.of(
            new Random(1).doubles(10_000).toArray(),
            new Random(2).doubles(10_000).sorted().toArray(),
            new double[10_000])) {
      double[] sorted = Arrays.stream(draws).sorted().toArray();
      for (int rank : new int[] {1, 100, 700, 9_999}) {
        assertThat(new SampledOutlook(draws, 1).quantile(rank / 1e4)).isEqualTo(sorted[rank - 1]);
      }
    }
  }
}
