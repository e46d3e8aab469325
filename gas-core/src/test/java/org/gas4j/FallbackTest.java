package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.BadInputTest.refuses;
import static org.gas4j.Fixtures.GAS;
import static org.gas4j.Fixtures.of;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numerical methods against the built-in laws' analytic ones. */
class FallbackTest {
  private static void near(
      double actual, double expected, double tolerance, double unit, String what) {
    if (Double.isFinite(expected)) {
      assertThat(actual)
          .as(what)
          .isCloseTo(expected, within(tolerance * (unit + Math.abs(expected))));
    } else {
      assertThat(Double.isFinite(actual)).as(what + " is " + actual).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "norm, 0.3 1.7",
    "norm, 1e6 1",
    "norm, 0 1e-10",
    "std, -2 4e8 2.01",
    "std, 0.3 1.7 4.2",
    "std, 0 1 0.9",
    "snorm, 0.3 1.7 0.2",
    "sstd, 0.3 1.7 1.6 6",
    "ast, 0.3 1.7 0.35 5.5 9",
    "ald, -2 0.2 1.8",
    "gamma, 1.7 0.3",
    "gamma, 1e-5 3000",
    "exp, 0.02",
    "beta, 4 2.5",
    "beta, 0.7 0.6",
    "poi, 0.01",
    "poi, 250",
    "poi, 1e6",
    "ber, 0.96",
    "negbin, 3.2 4",
    "skellam, -3 25"
  })
  void everyFigureComesFromTheDensity(String name, String values) {
    double[] theta = Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Predictive exact = GAS.law(name).at(theta);
    Predictive bare = new DensityOnly(name).install().law("bare").at(theta);
    double spread = exact.quantile(0.99) - exact.quantile(0.01);
    double[][] information = exact.information();
    String what = name + " " + values + " ";
    for (double level : of(1e-4, 0.05, 0.47, 0.999)) {
      double y = exact.quantile(level);
      near(bare.quantile(level), y, 1e-8, spread, what + "quantile");
      near(bare.cdf(y), exact.cdf(y), 1e-7, 0.01, what + "cdf");
      near(bare.shortfall(level), exact.shortfall(level), 1e-7, spread, what + "shortfall");
      for (int i = 0; i < theta.length; i++) {
        near(
            bare.score(y)[i],
            exact.score(y)[i],
            1e-6,
            Math.sqrt(information[i][i]),
            what + "score");
      }
    }
    double[][] numeric = bare.information();
    for (int i = 0; i < theta.length; i++) {
      for (int j = 0; j < theta.length; j++) {
        near(
            numeric[i][j],
            information[i][j],
            1e-4,
            Math.sqrt(information[i][i] * information[j][j]),
            what + "information");
      }
    }
    Moments moments = bare.moments();
    near(moments.mean(), exact.mean(), 1e-7, spread, what + "mean");
    near(moments.variance(), exact.variance(), 1e-6, 0, what + "variance");
    near(moments.skewness(), exact.moments().skewness(), 1e-5, 1, what + "skewness");
    near(moments.kurtosis(), exact.moments().kurtosis(), 1e-5, 1, what + "kurtosis");
  }

  private static void reachesTheBuiltIn(
      DensityOnly law, Series data, String scaling, String... varying) {
    Fit exact =
        GAS.fit(
            Spec.of(law.law.name()).varying(List.of(varying)).scaling(Scaling.lookup(scaling)),
            data);
    Fit bare =
        law.install()
            .fit(Spec.of("bare").varying(List.of(varying)).scaling(Scaling.lookup(scaling)), data);
    assertThat(bare.converged()).as(bare.summary()).isTrue();
    assertThat(bare.logLikelihood()).isCloseTo(exact.logLikelihood(), within(1e-3));
    double error = exact.coefficient("a." + varying[0]).standardError();
    assertThat(bare.coefficient("a." + varying[0]).standardError())
        .isCloseTo(error, within(0.02 * error));
  }

  @ParameterizedTest
  @CsvSource({"identity", "inv-sqrt", "inv"})
  void fitsReachTheBuiltIns(String scaling) {
    reachesTheBuiltIn(
        new DensityOnly("std"),
        Fixtures.data("cpichg.csv", "cpichg"),
        scaling,
        "location",
        "scale");
    reachesTheBuiltIn(
        new DensityOnly("poi"), Fixtures.data("goals.csv", "Goals"), scaling, "location");
    reachesTheBuiltIn(
        new DensityOnly("gamma"),
        Fixtures.data("sp500rv.csv", "rv").slice(0, 500),
        scaling,
        "scale");
  }

  @Test
  void overridesChangeNoResult() {
    Series data = Fixtures.scaled(Fixtures.returns().simulate(600, 1).series(), 1e-4);
    DensityOnly scored =
        new DensityOnly("std") {
          @Override
          public double[] score(double y, double[] theta) {
            return law.score(y, theta);
          }

          @Override
          public double[][] information(double[] theta) {
            return law.information(theta);
          }
        };
    DensityOnly fused =
        new DensityOnly("std") {
          @Override
          public Kernel kernel(boolean[] wanted) {
            return law.kernel(wanted)::evaluate;
          }
        };
    for (DensityOnly law : List.of(new DensityOnly("std"), scored, fused)) {
      reachesTheBuiltIn(law, data, "identity", "scale");
      reachesTheBuiltIn(law, data, "inv", "scale");
    }
  }

  @Test
  void simulatesForecastsAndRolls() {
    Gas gas = new DensityOnly("std").install();
    Model model =
        gas.model(Spec.of("bare"), GivenCoefficients.of(Fixtures.returns().coefficientValues()));
    Series data = model.simulate(1_000, 4).series();
    double[] pit = Fixtures.returns().filter(data).predictions().pit();
    Arrays.sort(pit);
    assertThat(of(pit[100], pit[500], pit[900])).containsExactly(of(0.1, 0.5, 0.9), within(0.04));
    ForecastPlan plan = ForecastPlan.horizon(2).draws(4_000);
    assertThat(model.start().forecast(plan).step(2).quantile(0.1))
        .isCloseTo(Fixtures.returns().start().forecast(plan).step(2).quantile(0.1), within(0.15));
    RollPlan roll = RollPlan.last(100).refitEvery(50);
    assertThat(gas.roll(Spec.of("bare"), data, roll).nls())
        .isCloseTo(GAS.roll(Spec.of("std"), data, roll).nls(), within(1e-4));
  }

  @Test
  void lawThatFailsIsNamedWithTheObservation() {
    double[] values = Fixtures.returns().simulate(100, 1).series().column(0);
    values[40] = 0.125;
    Series data = Series.of(values);
    for (boolean throwing : new boolean[] {true, false}) {
      Gas gas =
          new DensityOnly("std") {
            @Override
            public double logDensity(double y, double[] theta) {
              if (y == 0.125 && throwing) {
                throw new ArithmeticException("boom");
              }
              return y == 0.125 ? Double.NaN : super.logDensity(y, theta);
            }
          }.install();
      String[] words = {"bare", "row 41", "0.125", throwing ? "boom" : "NaN"};
      refuses(() -> gas.fit(Spec.of("bare"), data), words);
      refuses(
          () ->
              gas.model(
                      Spec.of("bare"), GivenCoefficients.of(Fixtures.returns().coefficientValues()))
                  .filter(data),
          words);
    }
  }

  @Test
  void secondPeakIsFoundAndWrongConstantIsNot() {
    DensityOnly mixture =
        new DensityOnly("norm") {
          @Override
          public double logDensity(double y, double[] theta) {
            return Math.log(
                0.7 * Math.exp(law.logDensity(y, theta))
                    + theta[1] * 0.3 * Math.exp(law.logDensity(y, of(60, 1))));
          }
        };
    assertThat(mixture.install().law("bare").at(0, 1).mean()).isCloseTo(18, within(1e-6));
    refuses(() -> mixture.install().law("bare").at(0, 2).cdf(0), "bare", "total probability 1.3");
  }

  @Test
  void multivariateLawNeedsOnlyDensityAndSampler() {
    MultivariateDistribution law = (MultivariateDistribution) GAS.law("mvnorm").distribution();
    MultivariateDistribution bare =
        new MultivariateDistribution() {
          @Override
          public String name() {
            return "bare";
          }

          @Override
          public List<Parameter> parameters() {
            return law.parameters();
          }

          @Override
          public Support support() {
            return law.support();
          }

          @Override
          public List<String> elements(Parameter parameter, List<String> columns) {
            return law.elements(parameter, columns);
          }

          @Override
          public double logDensity(double[] y, double[] theta) {
            return law.logDensity(y, theta);
          }

          @Override
          public void sample(RandomGenerator random, double[] theta, double[] y) {
            law.sample(random, theta, y);
          }
        };
    Gas gas = Gas.of(GAS.plugins().with(bare));
    Series data =
        GAS.model(
                Spec.of("mvnorm"),
                List.of("u", "v"),
                GivenCoefficients.ofTarget(
                    of(0, 0, 1, 2, 0.5), of(0, 0, 0.05, 0.05, 0), of(0, 0, 0.95, 0.95, 0)))
            .simulate(500, 1)
            .series();
    Fit fit = gas.fit(Spec.of("bare"), data);
    Fit exact = GAS.fit(Spec.of("mvnorm"), data);
    assertThat(fit.logLikelihood()).isCloseTo(exact.logLikelihood(), within(1e-3));
    assertThat(fit.state().next().correlation()[0][1])
        .isCloseTo(exact.state().next().correlation()[0][1], within(0.03));
    refuses(() -> gas.fit(Spec.of("bare").scaling(Scaling.INVERSE), data), "bare", "identity");
  }
}
