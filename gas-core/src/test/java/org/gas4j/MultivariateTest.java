package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.BadInputTest.refuses;
import static org.gas4j.Fixtures.GAS;
import static org.gas4j.Fixtures.of;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultivariateTest {
  private static final Spec SPEC = Spec.of("mvt").varying("scale", "correlation");

  private static Series stocks(String names) {
    return Series.join(
        Stream.of(names.split(" ")).map(name -> Fixtures.data("dji30ret.csv", name)).toList());
  }

  /** Equal correlations of 0.4, with a and b for the scales and the angles. */
  private static Model model(int n, Scaling scaling) {
    List<String> columns = IntStream.rangeClosed(1, n).mapToObj(i -> "y" + i).toList();
    List<String> names = GAS.law("mvt").over(columns).parameterNames();
    return GAS.model(
        Spec.of("mvt").scaling(scaling),
        columns,
        GivenCoefficients.ofTarget(
            byGroup(names, 0.1, 1.5, 0.4, 7),
            byGroup(names, 0, 0.04, 0.015, 0),
            byGroup(names, 0, 0.97, 0.95, 0)));
  }

  private static double[] byGroup(List<String> names, double... values) {
    List<String> starts = List.of("lo", "sc", "co", "sh");
    return names.stream()
        .mapToDouble(name -> values[starts.indexOf(name.substring(0, 2))])
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"2, identity, false", "2, inv, true", "2, inv-sqrt, false", "5, identity, false"})
  void fitRecoversSimulatedCoefficients(int n, String scaling, boolean perElement) {
    Model truth = model(n, Scaling.lookup(scaling));
    Series data = truth.simulate(5_000, 1).series();
    Fit fit = GAS.fit(SPEC.scaling(Scaling.lookup(scaling)).perElement(perElement), data);
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.logLikelihood()).isGreaterThan(truth.filter(data).logLikelihood());
    for (Coefficient found : fit.coefficients()) {
      double expected =
          truth.coefficientValues().entrySet().stream()
              .filter(entry -> entry.getKey().startsWith(found.name()))
              .findFirst()
              .orElseThrow()
              .getValue();
      assertThat(found.estimate())
          .as(found.name())
          .isCloseTo(expected, within(3 * found.standardError()));
    }
  }

  @Test
  void reachesTheReferenceMaxima() {
    Fit three = GAS.fit(SPEC, stocks("CAT MMM PFE").slice(0, 2_521));
    assertThat(three.converged()).isTrue();
    assertThat(three.freeCoefficients()).isEqualTo(14);
    assertThat(three.logLikelihood()).isGreaterThan(-13320.06);
    assertThat(three.unconditional()).containsKeys("scale[CAT]", "correlation[CAT:MMM]", "shape");
    Fit six = GAS.fit(SPEC, stocks("AA AXP BA BAC C CAT"));
    assertThat(six.converged()).isTrue();
    assertThat(six.logLikelihood()).isGreaterThan(-62572.86);
  }

  @Test
  void rollGivesTheReferenceScore() {
    Roll roll = GAS.roll(SPEC, stocks("CAT MMM PFE"), RollPlan.last(3_000).refitEvery(100));
    assertThat(roll.failedRefits()).isZero();
    assertThat(roll.nls()).isCloseTo(5.64502, within(0.002));
  }

  @Test
  void thirtyStocksConvergeAndTheSummaryStaysShort() {
    Fit fit =
        GAS.fit(
            SPEC,
            stocks(
                "AA AXP BA BAC C CAT CVX DD DIS GE GM HD HPQ IBM INTC JNJ JPM AIG KO MCD MMM MRK"
                    + " MSFT PFE PG T UTX VZ WMT XOM"));
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.freeCoefficients()).isEqualTo(500);
    assertThat(fit.errors()).isEqualTo(StandardErrors.NONE);
    assertThat(fit.summary())
        .contains("kappa.correlation (435 values)", "b.correlation")
        .hasLineCount(20);
  }

  @Test
  void portfolioIsExactForOneStepAndAgreesWithTheDraws() {
    Forecast forecast =
        model(3, Scaling.IDENTITY).start().forecast(ForecastPlan.horizon(2).draws(200_000));
    double[] weights = {0.5, -0.2, 0.7};
    // w′Rw = 0.78 + 2 · 0.4 · 0.11, and the 1% quantile of t with 7 degrees of freedom is
    // −2.997952.
    double scale = 1.5 * Math.sqrt(0.868);
    Outlook exact = forecast.step(1).portfolio(weights);
    assertThat(exact.quantile(0.01)).isCloseTo(0.1 - 2.997952 * scale, within(1e-5));
    assertThat(forecast.step(1).covariance()[0][2]).isCloseTo(0.4 * 2.25 * 7 / 5, within(1e-12));
    assertThat(forecast.step(2).portfolio(weights).shortfall(0.05))
        .isCloseTo(exact.shortfall(0.05), within(0.06));
    assertThat(forecast.step(2).correlation()[1][2]).isCloseTo(0.4, within(0.01));
    assertThat(forecast.step(2).cumulative().means())
        .containsExactly(of(0.2, 0.2, 0.2), within(0.02));
  }

  @Test
  void sharesNeedNoCorrelationMatrix() {
    Model truth =
        GAS.model(
            Spec.of("dirichlet").scaling(Scaling.INVERSE),
            List.of("a", "b", "c"),
            GivenCoefficients.ofTarget(of(4, 10, 6), of(0.08, 0.08, 0.08), of(0.95, 0.95, 0.95)));
    Fit fit =
        GAS.fit(Spec.of("dirichlet").scaling(Scaling.INVERSE), truth.simulate(3_000, 2).series());
    assertThat(fit.coefficient("a.shape").estimate())
        .isCloseTo(0.08, within(3 * fit.coefficient("a.shape").standardError()));
    assertThat(Arrays.stream(fit.forecast(3).step(3).means()).sum()).isCloseTo(1, within(1e-12));
    Predictive next = fit.state().next();
    // The first sum is beta; twice that sum is simulated.
    assertThat(next.portfolio(2, 0, 2).quantile(0.1))
        .isCloseTo(2 * next.portfolio(1, 0, 1).quantile(0.1), within(0.015));
    refuses(
        () ->
            fit.model()
                .filter(Series.ofRows(List.of("a", "b", "c"), new double[][] {{0.5, 0.4, 0.3}})),
        "row 1",
        "1.2");
  }

  @Test
  void badColumnsAreNamed() {
    Series data = model(3, Scaling.IDENTITY).simulate(200, 1).series();
    double[] sum = new double[200];
    Arrays.setAll(sum, t -> data.value(t, 0) - 2 * data.value(t, 2));
    refuses(
        () -> GAS.fit(SPEC, Series.join(List.of(data, Series.of("twin", data.column(1))))),
        "y2 and twin",
        "identical");
    refuses(
        () -> GAS.fit(SPEC, Series.join(List.of(data, Series.of("sum", sum)))),
        "y1, y3 and sum",
        "collinear");
    refuses(
        () -> GAS.fit(SPEC, Series.join(List.of(data, Series.of("flat", new double[200])))),
        "flat",
        "constant");
    refuses(() -> GAS.fit(SPEC, Series.of("alone", sum)), "two or more", "alone");
    refuses(() -> GAS.fit(SPEC, data.slice(0, 6)), "y1, y2, y3", "too short");
    refuses(() -> model(9, Scaling.INVERSE), "9 columns", "identity");
  }

  @Test
  void partlyMissingRowsAreMissingAndCounted() {
    Model model = model(2, Scaling.IDENTITY);
    Filtered partly =
        model.filter(Series.ofRows(List.of("y1", "y2"), new double[][] {{1, Double.NaN}, {1, 2}}));
    assertThat(partly.warnings()).containsExactly("1 row is partly missing and treated as missing");
    assertThat(partly.logLikelihood())
        .isCloseTo(model.start().next().logDensity(1, 2), within(1e-12));
  }
}
