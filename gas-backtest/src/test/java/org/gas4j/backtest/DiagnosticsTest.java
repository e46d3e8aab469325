package org.gas4j.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** But for the histogram, the expected figures are from R 4.2: Box.test, lm, and qnorm. */
class DiagnosticsTest {
  private final double[] pit = Fixtures.numbers(Fixtures.reference("pit").get("u"));
  private final PitTests tests = PitTests.of(pit);

  @Test
  void histogram() {
    RiskBacktestTest.matches(tests.histogram(), Fixtures.reference("pit").get("histogram"));
  }

  @Test
  void independenceOfPowers() {
    double[] expected = {32.507369807, 18.107123839, 31.162541943, 15.445593767};
    for (int power = 1; power <= 4; power++) {
      assertThat(tests.independence(power).statistic())
          .isCloseTo(expected[power - 1], within(1e-6));
    }
  }

  @Test
  void jarqueBeraAndLjungBox() {
    assertThat(tests.jarqueBera().statistic()).isCloseTo(0.787186107, within(1e-6));
    ResidualTests residuals = ResidualTests.of(tests.normalized());
    assertThat(residuals.ljungBox(10).statistic()).isCloseTo(9.572749099, within(1e-6));
    assertThat(residuals.squared().ljungBox(10).p()).isCloseTo(0.766371817, within(1e-6));
  }

  @Test
  void saysWhyTestDoesNotExist() {
    assertThat(PitTests.of(Arrays.copyOf(pit, 30)).independence(1).note())
        .contains("at least 60 rows, got 30");
    assertThat(PitTests.of(new double[100]).independence(2).note()).contains("constant");
    assertThat(ResidualTests.of(new double[100]).ljungBox(5).statistic()).isNaN();
  }
}
