package org.gas4j.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.backtest.Fixtures.GAS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gas4j.Coefficient;
import org.gas4j.Estimate;
import org.gas4j.FitOptions;
import org.gas4j.Forecaster;
import org.gas4j.Predictions;
import org.gas4j.RollPlan;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.api.ScalarLink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private static final Map<String, Double> TRUTH =
      Map.of(
          "mu",
          0.05,
          "omega",
          0.04,
          "alpha",
          0.08,
          "beta",
          0.89,
          "shape",
          8.0,
          "a.correlation",
          0.04,
          "b.correlation",
          0.93);

  /** Two GARCH series with DCC correlations and t errors, written out from the definition. */
  private static double[][] simulate(int length) {
    Random random = new Random(2);
    double[][] rows = new double[length][2];
    double[] h = {1.3, 1.3};
    double[] q = {1, 1, 0.5};
    for (double[] row : rows) {
      double rho = q[2] / Math.sqrt(q[0] * q[1]);
      double chi = 0;
      for (int k = 0; k < 8; k++) {
        chi += Math.pow(random.nextGaussian(), 2);
      }
      double first = random.nextGaussian();
      double[] z = {first, rho * first + Math.sqrt(1 - rho * rho) * random.nextGaussian()};
      for (int i = 0; i < 2; i++) {
        z[i] *= Math.sqrt(6 / chi);
        row[i] = 0.05 + Math.sqrt(h[i]) * z[i];
        h[i] = 0.04 + (0.08 * z[i] * z[i] + 0.89) * h[i];
        q[i] = 0.03 + 0.04 * z[i] * z[i] + 0.93 * q[i];
      }
      q[2] = 0.015 + 0.04 * z[0] * z[1] + 0.93 * q[2];
    }
    return rows;
  }

  private static Series series(double[][] rows, boolean both) {
    Series pair = Series.ofRows(List.of("u", "v"), rows);
    return both ? pair : Series.of(pair.column(0));
  }

  private static Baseline baseline(String errors) {
    return errors.startsWith("mv") ? Baseline.dcc(GAS, errors) : Baseline.garch(GAS, errors);
  }

  @ParameterizedTest
  @ValueSource(strings = {"std", "sstd", "mvt"})
  void recoversSimulatedCoefficients(String errors) {
    Estimate fit = baseline(errors).fit(series(simulate(6_000), errors.equals("mvt")));
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.coefficients().get(0).name()).startsWith("mu");
    for (Coefficient found : fit.coefficients()) {
      double expected = TRUTH.getOrDefault(found.name().replaceAll("\\[.*", ""), 1.0);
      assertThat(found.estimate())
          .as(found.name())
          .isCloseTo(expected, within(3 * found.standardError()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"norm", "std", "snorm", "sstd", "mvnorm", "mvt"})
  void likelihoodIsThatOfItsPredictedLaws(String errors) {
    double[][] rows = simulate(800);
    rows[40][0] = Double.NaN;
    Estimate fit = baseline(errors).fit(series(rows, errors.startsWith("mv")));
    assertThat(fit.converged()).isTrue();
    assertThat(-799 * fit.predictions().nls()).isCloseTo(fit.logLikelihood(), within(1e-8));
    double mu = fit.coefficients().get(0).estimate();
    double meanSquare =
        Arrays.stream(rows)
            .mapToDouble(row -> Math.pow(row[0] - mu, 2))
            .filter(Double::isFinite)
            .average()
            .orElseThrow();
    assertThat(fit.predictions().get(0).covariance()[0][0]).isCloseTo(meanSquare, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"norm", "std", "snorm", "sstd", "mvnorm", "mvt"})
  void gradientMatchesDifferences(String errors) {
    double[][] rows = simulate(200);
    Arrays.fill(rows[40], Double.NaN);
    BaselineProblem problem =
        errors.startsWith("mv")
            ? new BaselineProblem(
                new DccLikelihood(rows, Fixtures.of(1.2, 0.4, 0.4, 0.9)),
                errors.equals("mvt")
                    ? List.of(new BaselineProblem.Extra(ScalarLink.logistic(2.01, 50), 6, 1))
                    : List.of())
            : Margin.problem(GAS.law(errors), series(rows, false).column(0));
    double[] point = problem.start(0.07, 0.9);
    Arrays.setAll(point, j -> point[j] + 0.05);
    double[] gradient = new double[point.length];
    problem.value(point, gradient);
    for (int j = 0; j < point.length; j++) {
      double[] moved = point.clone();
      moved[j] += 1e-6;
      double up = problem.value(moved);
      moved[j] -= 2e-6;
      assertThat(gradient[j]).isCloseTo((up - problem.value(moved)) / 2e-6, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"gas, sstd", "gas, mvt", "garch, sstd", "dcc, mvt"})
  void laterDataNeverChangeForecast(String dynamics, String law) {
    Forecaster forecaster =
        dynamics.equals("gas")
            ? GAS.forecaster(Spec.of(law), FitOptions.defaults())
            : baseline(law);
    RollPlan plan = RollPlan.last(100).refitEvery(15);
    double[][] rows = simulate(700);
    Predictions before = GAS.roll(forecaster, series(rows, law.equals("mvt")), plan).predictions();
    for (int t = 650; t < rows.length; t++) {
      rows[t] = Arrays.stream(rows[t]).map(y -> 10 * y).toArray();
    }
    Predictions after = GAS.roll(forecaster, series(rows, law.equals("mvt")), plan).predictions();
    for (int row = 0; row <= 50; row++) {
      assertThat(after.get(row).parameters()).isEqualTo(before.get(row).parameters());
    }
    assertThat(after.get(51).parameters()).isNotEqualTo(before.get(51).parameters());
  }

  @Test
  void whiteNoiseEndsOnBoundAndSaysSo() {
    Estimate fit = baseline("std").fit(Series.of(new Random(1).doubles(1_000).toArray()));
    assertThat(fit.converged()).isTrue();
    assertThat(fit.warnings()).contains("shape is on its bound at 50");
    assertThat(fit.coefficient("mu").standardError()).isPositive();
  }

  @Test
  void dccTakesAnyNumberOfColumns() {
    double[] third = new Random(5).doubles(400).toArray();
    Estimate fit =
        baseline("mvnorm")
            .fit(Series.join(List.of(series(simulate(400), true), Series.of("w", third))));
    assertThat(fit.unconditional().get("correlation[u:w]")).isCloseTo(0, within(0.15));
  }

  @Test
  void refusesWhatItCannotFit() {
    assertThatThrownBy(() -> baseline("poi"))
        .hasMessageContainingAll("'poi'", "norm, std, snorm, sstd");
    Series twins =
        Series.join(
            List.of(
                series(simulate(99), false),
                Series.of("twin", series(simulate(99), false).column(0))));
    assertThatThrownBy(() -> baseline("mvt").fit(twins)).hasMessageContaining("y and twin");
  }
}
