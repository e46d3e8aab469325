package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.BadInputTest.refuses;
import static org.gas4j.Fixtures.GAS;
import static org.gas4j.Fixtures.of;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ExtensionsTest {
  private static final Spec STD = Spec.of("std");
  private static final Spec MEAN = Spec.of("norm").varying("location").scaling(Scaling.INVERSE);
  private static final Map<String, double[]> X =
      Map.of(
          "x",
          new Random(1).doubles(5_000, 0, 2).toArray(),
          "z",
          new Random(2).ints(5_000, 0, 2).asDoubleStream().toArray());

  private static Model model(Spec spec, Map<String, Double> extra) {
    Map<String, Double> values =
        new HashMap<>(
            Map.of(
                "kappa.location",
                0.1,
                "kappa.scale",
                0.01,
                "kappa.shape",
                -2.0,
                "a.scale",
                0.15,
                "b.scale",
                0.9));
    values.putAll(extra);
    return GAS.model(
        spec, GivenCoefficients.of(values).withRegressorMeans(Map.of("x", 1.0, "z", 0.5)));
  }

  static Stream<Arguments> extensions() {
    return Stream.of(Scaling.values())
        .flatMap(
            scaling -> {
              Spec spec = STD.scaling(scaling);
              Spec regressed = spec.regressors("location", "x").regressors("scale", "x", "z");
              Map<String, Double> betas =
                  Map.of("beta.location[x]", 0.5, "beta.scale[x]", -0.2, "beta.scale[z]", 0.3);
              return Stream.of(
                  Arguments.of(regressed, betas),
                  Arguments.of(regressed.jointRegression(true), betas),
                  Arguments.of(
                      spec.scoreLags(1, 3).arLags(1, 12),
                      Map.of("a.scale.3", 0.1, "b.scale", 0.6, "b.scale.12", 0.3)),
                  Arguments.of(spec.leverage(true), Map.of("leverage.scale", 0.08)),
                  Arguments.of(spec.fix("b.scale", 0.9), Map.of()));
            });
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void simulatingAndFittingRecoversTheCoefficients(Spec spec, Map<String, Double> extra) {
    Model truth = model(spec, extra);
    Series data = truth.simulate(5_000, 2, X).series();
    Fit fit = GAS.fit(spec, data);
    assertThat(fit.warnings()).isEmpty();
    for (Coefficient found : fit.coefficients()) {
      assertThat(found.estimate())
          .as(found.name())
          .isCloseTo(
              truth.coefficientValues().get(found.name()),
              within(found.isFixed() ? 0 : 3 * found.standardError()));
    }
    Roll roll = GAS.roll(spec, data, RollPlan.last(200).refitEvery(100));
    assertThat(roll.nls())
        .isCloseTo(
            -Arrays.stream(truth.filter(data).predictions().logScores(), 4_800, 5_000).sum() / 200,
            within(0.02));
  }

  /** For the normal mean under inverse scaling the score is y − μ, so these follow by hand. */
  @Test
  void lagsAndRegressorsFollowTheirDefinitions() {
    Series data = Series.of(5, 1, Double.NaN, 0).withRegressor("x", 1, 3, Double.NaN, 0);
    GivenCoefficients given =
        GivenCoefficients.ofKappa(of(1, 0), of(0.5, 0), of(0.5, 0))
            .with("beta.location[x]", 10)
            .withRegressorMeans(Map.of("x", 2.0));
    Spec regressed = MEAN.regressors("location", "x");
    assertThat(GAS.model(regressed, given).filter(data).predictions().means())
        .containsExactly(of(12, 28.5, 6.5, -5.75), within(1e-12));
    // The level is (1 + 10 · 2) / 0.5 = 42.
    assertThat(GAS.model(regressed.jointRegression(true), given).filter(data).predictions().means())
        .containsExactly(of(32, 33.5, 21.5, 11.75), within(1e-12));
    GivenCoefficients lagged =
        GivenCoefficients.ofKappa(of(1, 0), of(0.5, 0), of(0.5, 0)).with("b.location.2", 0.25);
    assertThat(GAS.model(MEAN.scoreLags(2).arLags(1, 2), lagged).filter(data).predictions().means())
        .containsExactly(of(4, 4, 4.5, 2.75), within(1e-12));
  }

  @Test
  void leverageIsThatOfHarveyAndSucarrat() {
    Model model = model(STD.leverage(true), Map.of("leverage.scale", 0.08));
    double nu = model.unconditional().get("shape");
    for (double y : of(-2, 3)) {
      double square = Math.pow(y - 0.1, 2);
      double u = (nu + 1) * square / (nu * Math.exp(0.1) + square) - 1;
      double expected = 0.1 + 0.15 * u / 2 + 0.08 * Math.signum(0.1 - y) * (u + 1) / 2;
      assertThat(Math.log(model.filter(Series.of(y)).state().next().parameters().get("scale")))
          .isCloseTo(expected, within(1e-12));
    }
    refuses(() -> GAS.fit(Spec.of("gamma").leverage(true), Series.of(1)), "leverage", "gamma");
    refuses(() -> GAS.fit(STD.varying("location").leverage(true), Series.of(1)), "scale must vary");
  }

  @Test
  void inTheStockMarketFallRaisesTheScaleMoreThanRise() {
    Fit fit = GAS.fit(STD.leverage(true), Fixtures.data("sp500ret.csv", "ret"));
    double location = fit.unconditional().get("location");
    double afterFall = fit.state().update(Series.of(location - 2)).state().next().variance();
    assertThat(afterFall)
        .isGreaterThan(1.1 * fit.state().update(Series.of(location + 2)).state().next().variance());
  }

  @Test
  void lagThreeAloneIsThreeLagsWithTwoFixedAtZero() {
    Series data =
        model(STD.scoreLags(1, 3), Map.of("a.scale", 0.0, "a.scale.3", 0.2))
            .simulate(2_000, 1)
            .series();
    Fit alone = GAS.fit(STD.scoreLags(3), data);
    Fit padded = GAS.fit(STD.scoreLags(1, 2, 3).fix("a.scale", 0).fix("a.scale.2", 0), data);
    assertThat(padded.logLikelihood()).isCloseTo(alone.logLikelihood(), within(1e-6));
    assertThat(padded.aic()).isCloseTo(alone.aic(), within(1e-5));
    assertThat(padded.summary()).containsPattern("a.scale.2 .* fixed");
  }

  @Test
  void fixedAndStartValues() {
    Series data = Fixtures.returns().simulate(1_000, 1).series();
    Fit free = GAS.fit(STD, data);
    Fit fixed = GAS.fit(STD.fix("shape", 8), data);
    assertThat(fixed.unconditional().get("shape")).isCloseTo(8, within(1e-12));
    assertThat(fixed.freeCoefficients()).isEqualTo(4);
    Spec all = STD;
    FitOptions there = FitOptions.defaults().maxIterations(1);
    for (Map.Entry<String, Double> value : free.coefficientValues().entrySet()) {
      assertThat(GAS.fit(STD.fix(value.getKey(), value.getValue()), data).logLikelihood())
          .isCloseTo(free.logLikelihood(), within(1e-5));
      all = all.fix(value.getKey(), value.getValue());
      there = there.start(value.getKey(), value.getValue());
    }
    assertThat(GAS.fit(all, data).aic()).isCloseTo(-2 * free.logLikelihood(), within(1e-8));
    assertThat(GAS.fit(STD, data, there).converged()).as("one iteration from the maximum").isTrue();
    refuses(() -> GAS.fit(STD.fix("scale", 1), data), "kappa.scale");
    refuses(() -> GAS.fit(STD.fix("nu", 1), data), "'nu'", "a.scale", "shape");
    refuses(() -> GAS.fit(STD.fix("shape", 80), data), "shape", "80", "logistic(2.01,50)");
    refuses(
        () -> GAS.fit(STD.arLags(1, 2).fix("b.scale", 0.6).fix("b.scale.2", 0.5), data),
        "unstable");
  }

  @Test
  void regressorsUnitsDoNotMatter() {
    Series data =
        model(
                STD.regressors("scale", "x", "z"),
                Map.of("beta.scale[x]", -0.2, "beta.scale[z]", 0.3))
            .simulate(2_000, 1, X)
            .series();
    Series rescaled =
        data.withRegressor(
                "x", Arrays.stream(data.regressor("x")).map(x -> 1e9 * (x + 1_000)).toArray())
            .withRegressor("z", Arrays.stream(data.regressor("z")).map(z -> 1e-8 * z).toArray());
    for (boolean joint : new boolean[] {false, true}) {
      Spec spec = STD.regressors("scale", "x", "z").jointRegression(joint);
      Fit base = GAS.fit(spec, data);
      Fit other = GAS.fit(spec, rescaled);
      assertThat(other.logLikelihood()).isCloseTo(base.logLikelihood(), within(1e-6));
      assertThat(other.coefficient("beta.scale[x]").t())
          .isCloseTo(base.coefficient("beta.scale[x]").t(), within(1e-3));
    }
  }

  @Test
  void badRegressorsAreNamed() {
    double[] x = Arrays.copyOf(X.get("x"), 100);
    double[] z = Arrays.copyOf(X.get("z"), 100);
    double[] gap = x.clone();
    gap[6] = Double.NaN;
    Series data =
        Fixtures.returns()
            .simulate(100, 1)
            .series()
            .withRegressor("x", x)
            .withRegressor("z", z)
            .withRegressor("rest", Arrays.stream(z).map(value -> 1 - value).toArray())
            .withRegressor("flat", new double[100])
            .withRegressor("gap", gap);
    refuses(() -> GAS.fit(STD.regressors("scale", "flat"), data), "flat", "constant");
    refuses(
        () -> GAS.fit(STD.regressors("scale", "z", "x", "rest"), data),
        "regressors z, rest are collinear");
    refuses(() -> GAS.fit(STD.regressors("scale", "gap"), data), "row 7", "gap");
    Fit fit = GAS.fit(STD.regressors("location", "x"), data);
    refuses(() -> fit.forecast(2), "future values", "x", "none");
    refuses(() -> fit.forecast(ForecastPlan.horizon(3).future("x", 1, 2)), "3 steps", "got 2");
    List<Forecast.Step> steps = fit.forecast(ForecastPlan.horizon(2).future("x", 1, 3)).steps();
    assertThat(steps.get(1).parameters().get("location") - steps.get(0).mean())
        .isCloseTo(2 * fit.coefficientValues().get("beta.location[x]"), within(1e-10));
  }
}
