package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.Fixtures.GAS;
import static org.gas4j.Fixtures.of;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gas4j.api.ScalarLink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data on which such models are known to fail obscurely, or to report success at a wrong point. */
class HardDataTest {
  private static final Spec STD = Spec.of("std");

  private final double[] y = Fixtures.returns().simulate(1_500, 1).series().column(0);

  private static Series series(int length, IntToDoubleFunction value) {
    return Series.of(IntStream.range(0, length).mapToDouble(value).toArray());
  }

  /** Fits, and checks what must hold of any result. */
  private static Fit converged(Spec spec, Series data) {
    Fit fit = GAS.fit(spec, data);
    assertThat(fit.converged()).as(fit.summary()).isTrue();
    assertThat(fit.logLikelihood())
        .isGreaterThan(GAS.fit(spec.withoutDynamics(), data).logLikelihood() - 1e-4);
    assertThat(fit.coefficients()).allMatch(c -> c.standardError() > 0 || !c.note().isEmpty());
    assertThat(fit.growthRate() >= 0)
        .isEqualTo(fit.warnings().toString().contains("not invertible"));
    return fit;
  }

  @Test
  void whiteNoiseLeavesPersistenceUnidentified() {
    int warned = 0;
    int atZero = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Fit fit = converged(Spec.of("norm"), series(1_000, t -> random.nextGaussian()));
      warned += fit.warnings().toString().contains("not identified") ? 1 : 0;
      assertThat(fit.coefficient("kappa.location").standardError())
          .isCloseTo(Math.sqrt(1e-3), within(0.004));
      if (fit.coefficientValues().get("a.scale") < 1e-5) {
        atZero++;
        assertThat(fit.coefficient("b.scale").note()).contains("not identified");
      }
    }
    // Now and then chance does look like dynamics.
    assertThat(warned).isGreaterThanOrEqualTo(38);
    assertThat(atZero).isPositive();
  }

  @Test
  void likelihoodWithJumpsHasNoClearPeak() {
    // The score of this location is a sign, so the likelihood jumps whenever a residual crosses 0.
    Fit fit = converged(Spec.of("ald").varying("location", "scale"), series(500, t -> y[t]));
    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("no clear peak"));
    assertThat(converged(Spec.of("ald"), Series.of(y)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"norm", "std", "ald"})
  void exactZerosAreNamed(String law) {
    Random random = new Random(1);
    Fit fit = converged(Spec.of(law), series(y.length, t -> random.nextDouble() < 0.6 ? 0 : y[t]));
    assertThat(fit.warnings())
        .anyMatch(warning -> warning.contains("of 1500 values are exactly 0"));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1_000})
  void equalValuesInsideRollAreReportedAndDoNotStopIt(int window) {
    Series data =
        series(y.length, t -> t >= 1_200 && t < 1_320 ? 0.25 : y[t]).slice(1_100 - window, 1_500);
    Roll roll = GAS.roll(STD, data, RollPlan.last(400).refitEvery(40));
    assertThat(roll.predictions().logScores()).hasSize(400).doesNotContain(Double.NaN);
    assertThat(roll.warnings())
        .anyMatch(warning -> warning.contains("120 values in a row, up to 1320, equal 0.25"));
  }

  @Test
  void studentShrugsOffOutlierThatTheNormalSurvives() {
    Series clean = Series.of(y);
    Series dirty = series(y.length, t -> t == 700 ? 50 * Math.sqrt(1.8) : y[t]);
    Fit fit = converged(STD, dirty);
    Fit before = GAS.fit(STD, clean);
    assertThat(fit.coefficientValues().get("b.scale"))
        .isCloseTo(
            before.coefficientValues().get("b.scale"),
            within(before.coefficient("b.scale").standardError()));
    assertThat(fit.predictions().parameter("scale")[701])
        .isLessThan(3 * before.predictions().parameter("scale")[701]);
    assertThat(converged(Spec.of("norm"), dirty).logLikelihood())
        .isLessThan(fit.logLikelihood() - 100);
  }

  @Test
  void highLevelChangesOnlyTheLocation() {
    Spec spec = STD.varying("location", "scale");
    Fit high = converged(spec, series(y.length, t -> y[t] + 1e6));
    Fit low = GAS.fit(spec, Series.of(y));
    assertThat(high.logLikelihood()).isCloseTo(low.logLikelihood(), within(1e-5));
    assertThat(high.unconditional().get("location") - 1e6)
        .isCloseTo(low.unconditional().get("location"), within(1e-4));
    assertThat(high.coefficient("b.scale").standardError())
        .isCloseTo(low.coefficient("b.scale").standardError(), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"poi", "negbin"})
  void countsNearMillion(String law) {
    Series counts =
        GAS.model(
                Spec.of("poi").scaling(Scaling.INVERSE),
                GivenCoefficients.ofTarget(of(1e6), of(0.3), of(0.9)))
            .simulate(1_000, 1)
            .series();
    Fit fit = converged(Spec.of(law), counts);
    assertThat(fit.coefficientValues().get("b.location"))
        .isCloseTo(0.9, within(3 * fit.coefficient("b.location").standardError()));
    Forecast.Step step = fit.forecast(1).step(1);
    assertThat(step.mean() - step.quantile(0.025)).isCloseTo(1_960, within(100.0));
    if (law.equals("negbin")) {
      assertThat(fit.coefficient("kappa.scale").standardError() < 1)
          .as("a dispersion of zero is well known")
          .isFalse();
    }
  }

  @Test
  void degreesOfFreedomAtEitherBound() {
    Model wild =
        GAS.model(
            STD.link("shape", ScalarLink.exp(0)),
            GivenCoefficients.ofTarget(of(0, 1, 1.2), of(0, 0.2, 0), of(0, 0.95, 0)));
    Fit low = converged(STD, wild.simulate(1_500, 1).series());
    Fit high = converged(STD, series(y.length, t -> Math.tanh(y[t] / 2)));
    assertThat(low.warnings()).contains("kappa.shape is on its bound: shape is 2.01");
    assertThat(high.warnings()).contains("kappa.shape is on its bound: shape is 50");
    for (Fit fit : new Fit[] {low, high}) {
      assertThat(fit.coefficient("kappa.shape").standardError()).isNaN();
      assertThat(fit.coefficient("a.scale").standardError()).isPositive();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 60, 90})
  void thirtyObservationsGiveRoughFit(int first) {
    Fit fit = converged(STD, Series.of(y).slice(first, first + 30));
    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("30 rows for 5 coefficients"));
    assertThat(fit.forecast(3).step(3).quantile(0.05)).isBetween(-20.0, 0.0);
  }

  @Test
  void longGapTakesTheFilterBackToItsLevel() {
    Fit fit =
        converged(STD, series(y.length, t -> t < 100 || (t >= 400 && t < 900) ? Double.NaN : y[t]));
    assertThat(fit.observations()).isEqualTo(900);
    assertThat(fit.predictions().parameter("scale")[900])
        .isCloseTo(fit.unconditional().get("scale"), within(1e-6));
  }

  /** The R package reports convergence here at a log-likelihood of −1e10. */
  @Test
  void skellamOnQuoteChanges() {
    Series changes = Fixtures.data("quote_changes.csv", "ask_change");
    Fit scale = converged(Spec.of("skellam"), changes);
    assertThat(scale.warnings()).isEmpty();
    // The maximum of a separate filter with numerical scores, on SciPy's Bessel function and BFGS.
    assertThat(scale.logLikelihood()).isCloseTo(-9837.865, within(0.01));
    assertThat(converged(Spec.of("skellam").varying("location", "scale"), changes).logLikelihood())
        .isGreaterThan(scale.logLikelihood());
  }

  /**
   * The R package never leaves its start here; with one parameter varying the maximum is 3840.134.
   */
  @Test
  void betaOnUnemploymentWithBothParametersVarying() {
    assertThat(
            converged(
                    Spec.of("beta").varying("scale", "shape"), Fixtures.data("usunp.csv", "usunp"))
                .logLikelihood())
        .isGreaterThan(3840.134);
  }

  @Test
  void falsePeakOnGoalsIsAvoidedOrNamed() {
    Series goals =
        Fixtures.data("goals.csv", "Goals")
            .withRegressor("home", Fixtures.data("goals.csv", "EnglandHome").column(0));
    Spec spec = Spec.of("poi").regressors("location", "home");
    Fit fit = converged(spec, goals);
    assertThat(fit.growthRate()).isNegative();
    assertThat(fit.coefficientValues().get("b.location")).isGreaterThan(-0.9);
    Fit forced = GAS.fit(spec.fix("b.location", -0.9999).fix("a.location", 0.01), goals);
    assertThat(forced.warnings()).anyMatch(warning -> warning.contains("not invertible"));
  }
}
