package org.gas4j.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.backtest.Fixtures.constant;
import static org.gas4j.backtest.Fixtures.of;

import java.util.List;
import org.gas4j.Predictions;
import org.gas4j.Series;
import org.gas4j.Times;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private final Predictions first = constant("norm", of(0, 1), 0, -1, Double.NaN, 0.5, -1.5);
  private final Predictions second = constant("norm", of(1, 1), 0, -1, Double.NaN, 0.5, -1.5);

  @Test
  void dieboldMarianoByHand() {
    // The differences are y − ½ = −0.5, −1.5, 0, −2: mean −1, squares 2.5, lag-one products −1.75.
    Comparison comparison = Comparison.of(first, second);
    assertThat(comparison.nls().statistic()).isCloseTo(-2 / Math.sqrt(2.5 / 3), within(1e-12));
    assertThat(comparison.nls().p()).isCloseTo(0.02846, within(1e-5));
    assertThat(comparison.neweyWest(1).nls().statistic())
        .isCloseTo(-2 / Math.sqrt(0.75 / 3), within(1e-12));
    assertThat(comparison.cumulativeLogScoreDifference())
        .containsExactly(of(0.5, 2, 2, 2, 4), within(1e-12));
    assertThat(comparison.crps(Weight.LEFT_TAIL).statistic()).isNegative();
  }

  @Test
  void runIsEqualToItself() {
    assertThat(Comparison.of(first, first).nls().note()).isEqualTo("the scores are equal");
    assertThat(Comparison.of(first, first).crps(Weight.TAILS).note())
        .isEqualTo("the scores are equal");
  }

  private static Predictions dated(String... times) {
    Series series = Series.of(1, 2).withTimes(Times.of(List.of(times)));
    return Predictions.of(Fixtures.GAS.law("exp"), series, new double[][] {{1}, {1}});
  }

  @Test
  void namesTheFirstDifference() {
    assertThatThrownBy(() -> Comparison.of(first, constant("norm", of(0, 1), 0, -1.25, 3)))
        .hasMessageContainingAll("forecast 2", "-1 in the first", "-1.25 in the second");
    assertThatThrownBy(() -> Comparison.of(first, constant("norm", of(0, 1), 0, -1)))
        .hasMessageContainingAll("5 and 2 rows", "time 3 is only in the first");
    assertThatThrownBy(() -> Comparison.of(dated("2001", "2002"), dated("2001", "2003")))
        .hasMessageContainingAll("2002 in the first", "2003 in the second");
  }

  @Test
  void logScoresThatCannotBeCompared() {
    assertThat(
            Comparison.of(constant("poi", of(2), 1, 2, 4), constant("exp", of(1), 1, 2, 4))
                .nls()
                .note())
        .contains("density");
    assertThat(
            Comparison.of(constant("exp", of(1), 1, -2, 4), constant("norm", of(0, 1), 1, -2, 4))
                .nls()
                .note())
        .isEqualTo("the first score is infinite at time 2");
  }
}
