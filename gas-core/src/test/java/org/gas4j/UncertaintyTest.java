package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gas4j.BadInputTest.refuses;
import static org.gas4j.Fixtures.GAS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UncertaintyTest {
  private final Series data = Fixtures.returns().simulate(3_000, 6).series();

  /** For a static normal fit the sandwich error of the log variance is √((kurtosis − 1) / n). */
  @Test
  void sandwichAllowsForWrongLaw() {
    double[] y = data.column(0);
    double mean = Arrays.stream(y).sum() / y.length;
    double second = Arrays.stream(y).map(value -> Math.pow(value - mean, 2)).sum() / y.length;
    double fourth = Arrays.stream(y).map(value -> Math.pow(value - mean, 4)).sum() / y.length;
    Spec spec = Spec.of("norm").withoutDynamics();
    FitOptions sandwich = FitOptions.defaults().errors(StandardErrors.SANDWICH);
    assertThat(GAS.fit(spec, data, sandwich).coefficient("kappa.scale").standardError())
        .isCloseTo(Math.sqrt((fourth / second / second - 1) / y.length), withinPercentage(0.01));
    assertThat(GAS.fit(spec, data).coefficient("kappa.scale").standardError())
        .isCloseTo(Math.sqrt(2.0 / y.length), withinPercentage(0.01));
    assertThat(GAS.fit(Spec.of("std"), data, sandwich).coefficient("a.scale").standardError())
        .as("under the right law the two agree")
        .isCloseTo(
            GAS.fit(Spec.of("std"), data).coefficient("a.scale").standardError(),
            withinPercentage(15));
  }

  @Test
  void bandsCoverTheTruePath() {
    // One error in the coefficients moves a whole path, so coverage shows only over many samples.
    long covered = 0;
    for (int seed = 1; seed <= 60; seed++) {
      Simulation drawn = Fixtures.returns().simulate(1_500, seed);
      Bands bands = GAS.fit(Spec.of("std"), drawn.series()).bands(0.95, 200, 1);
      double[] path = drawn.predictions().parameter("scale");
      double[] lower = bands.lower("scale");
      double[] upper = bands.upper("scale");
      covered +=
          IntStream.range(0, path.length)
              .filter(t -> lower[t] < path[t] && path[t] < upper[t])
              .count();
    }
    assertThat(covered / (60 * 1_500.0)).isBetween(0.9, 0.99);
  }

  @Test
  void bandOfStaticParameterIsItsIntervalOnAnyThreads() {
    Fit fit = GAS.withThreads(4).fit(Spec.of("std"), data);
    Bands bands = fit.bands(0.95, 2_000, 1);
    double[] lower = bands.lower("scale");
    assertThat(bands.upper("location")[2_999] - bands.lower("location")[2_999])
        .isCloseTo(
            2 * 1.96 * fit.coefficient("kappa.location").standardError(), withinPercentage(6));
    assertThat(GAS.withThreads(1).fit(Spec.of("std"), data).bands(0.95, 2_000, 1).lower("scale"))
        .isEqualTo(lower);
    refuses(
        () ->
            GAS.fit(Spec.of("std"), data, FitOptions.defaults().errors(StandardErrors.NONE))
                .bands(0.9, 10, 1),
        "standard errors");
  }

  @Test
  void bootstrapAgreesWithTheHessianOnAnyThreads() {
    Fit fit = GAS.fit(Spec.of("std"), data);
    Bootstrap bootstrap = GAS.withThreads(4).bootstrap(fit, 300, 1);
    assertThat(bootstrap.warnings()).isEmpty();
    for (String name : List.of("kappa.location", "a.scale", "kappa.shape")) {
      Coefficient found = fit.coefficient(name);
      assertThat(bootstrap.standardError(name))
          .isCloseTo(found.standardError(), withinPercentage(20));
      assertThat(bootstrap.quantile(name, 0.5))
          .isCloseTo(found.estimate(), within(found.standardError() / 3));
    }
    assertThat(GAS.withThreads(1).bootstrap(fit, 300, 1).estimates("b.scale"))
        .isEqualTo(bootstrap.estimates("b.scale"));
  }

  @Test
  void selectRanksTheTrueModelFirst() {
    List<Spec> candidates =
        List.of(
            Spec.of("norm"),
            Spec.of("gamma"),
            Spec.of("std").withoutDynamics(),
            Spec.of("std"),
            Spec.of("sstd"));
    Ranking ranking = GAS.select(candidates, data, FitOptions.defaults());
    assertThat(ranking.byBic().get(0).description()).startsWith("std, varying scale");
    assertThat(ranking.byAic()).extracting(Fit::aic).hasSize(4).isSorted();
    assertThat(ranking.failures()).singleElement().asString().contains("gamma", "above 0");
    refuses(
        () -> GAS.select(List.of(Spec.of("poi"), Spec.of("norm")), data, FitOptions.defaults()),
        "poi",
        "norm",
        "discrete");
  }
}
