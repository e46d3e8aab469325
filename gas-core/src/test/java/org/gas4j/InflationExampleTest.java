package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gas4j.Fixtures.GAS;

import org.gas4j.api.Objective;
import org.gas4j.api.Optimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of Ardia, Boudt and Catania (2016), with figures from a separate implementation. */
class InflationExampleTest {
  private static final Spec SPEC = Spec.of("std").varying("location", "scale");

  private final Series inflation = Fixtures.data("cpichg.csv", "cpichg");
  private final Fit fit = GAS.fit(SPEC, inflation);

  @ParameterizedTest
  @CsvSource({
    "kappa.location, 0.03735, 0.0311",
    "kappa.scale, -0.25994, 0.1408",
    "a.location, 0.07173, 0.0184",
    "a.scale, 0.45377, 0.2138",
    "b.location, 0.94318, 0.0272",
    "b.scale, 0.85559, 0.0743"
  })
  void coefficients(String name, double estimate, double error) {
    assertThat(fit.coefficient(name).estimate()).isCloseTo(estimate, within(1e-4));
    assertThat(fit.coefficient(name).standardError()).isCloseTo(error, withinPercentage(1));
  }

  @Test
  void criteriaAndLevels() {
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.logLikelihood()).isCloseTo(-178.2065, within(1e-4));
    assertThat(fit.aic()).isCloseTo(370.4, within(0.05));
    assertThat(fit.bic()).isCloseTo(395.8, within(0.05));
    assertThat(fit.unconditional().get("location")).isCloseTo(0.6574, within(1e-4));
    assertThat(fit.unconditional().get("scale")).isCloseTo(0.1653, within(1e-4));
    assertThat(fit.state().next().parameterValues())
        .containsExactly(Fixtures.of(0.10128, 0.1524, 6.526), within(1e-3));
    // Two-sided: t = 0.45377 / 0.2138 = 2.122.
    assertThat(fit.coefficient("a.scale").p()).isCloseTo(0.0338, within(1e-3));
    assertThat(fit.summary()).contains("276 observations", "converged", "-178.2065", "b.location");
  }

  @ParameterizedTest
  @CsvSource({"2, 0.133, 0.161", "6, 0.242, 0.179", "12, 0.365, 0.188"})
  void forecast(int ahead, double location, double scale) {
    Forecast.Step step = fit.forecast(ForecastPlan.horizon(12).draws(100_000)).step(ahead);
    assertThat(step.parameters().get("location")).isCloseTo(location, within(0.01));
    assertThat(step.parameters().get("scale")).isCloseTo(scale, within(0.01));
  }

  @Test
  void shortWindowsPeakOnBoundsWithoutFailing() {
    Roll roll = GAS.roll(SPEC, inflation, RollPlan.last(150).refitEvery(3));
    assertThat(roll.predictions().logScores()).hasSize(150).doesNotContain(Double.NaN);
    assertThat(roll.refits()).hasSize(50);
    assertThat(roll.failedRefits()).as(roll.warnings().toString()).isLessThanOrEqualTo(2);
    assertThat(roll.refits().stream().flatMap(refit -> refit.warnings().stream()))
        .anyMatch(warning -> warning.contains("on its bound"));
  }

  @ParameterizedTest
  @CsvSource({"bfgs", "nelder-mead", "bobyqa", "cma-es"})
  void everyOptimiserReachesTheMaximum(String optimizer) {
    Fit other = GAS.fit(SPEC, inflation, FitOptions.defaults().optimizer(optimizer));
    assertThat(other.converged()).as(other.summary()).isTrue();
    assertThat(other.logLikelihood()).isCloseTo(-178.2065, within(0.01));
  }

  @Test
  void optimiserThatClaimsSuccessAtItsStartIsNotBelieved() {
    Optimizer lazy =
        new Optimizer() {
          @Override
          public String name() {
            return "lazy";
          }

          @Override
          public Result minimize(Objective objective, double[] start, Limits limits) {
            return Result.of(start, 1, "all is well");
          }
        };
    Fit claimed =
        Gas.of(GAS.plugins().with(lazy))
            .fit(SPEC, inflation, FitOptions.defaults().optimizer("lazy"));
    assertThat(claimed.converged()).isFalse();
    assertThat(claimed.warnings().get(0)).contains("lazy stopped because all is well");
  }

  @Test
  void runningOutOfIterationsIsNotConvergence() {
    Fit cut = GAS.fit(SPEC, inflation, FitOptions.defaults().maxIterations(2));
    assertThat(cut.converged()).isFalse();
    assertThat(cut.warnings().get(0)).contains("did not converge", "limit of iterations");
    assertThat(cut.coefficient("a.scale").standardError()).isNaN();
  }
}
