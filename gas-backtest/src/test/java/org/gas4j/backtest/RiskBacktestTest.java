package org.gas4j.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.backtest.Fixtures.millionthOf;
import static org.gas4j.backtest.Fixtures.numbers;
import static org.gas4j.backtest.Fixtures.of;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskBacktestTest {
  static void matches(TestResult result, JsonNode expected) {
    double[] pair = numbers(expected);
    assertThat(result.statistic()).isCloseTo(pair[0], millionthOf(pair[0]));
    assertThat(result.p()).isCloseTo(pair[1], millionthOf(pair[1]));
  }

  private static double[] times(double sign, JsonNode values) {
    return Arrays.stream(numbers(values)).map(value -> sign * value).toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void matchesTheReferenceInEitherTail(double sign) {
    JsonNode c = Fixtures.reference("valueAtRisk");
    RiskBacktest test =
        RiskBacktest.of(
            times(sign, c.get("y")),
            times(sign, c.get("var")),
            times(sign, c.get("es")),
            sign > 0 ? 0.05 : 0.95);
    assertThat(test.hits()).isEqualTo(c.get("hits").asInt());
    matches(test.kupiec(), c.get("kupiec"));
    matches(test.christoffersen(), c.get("christoffersen"));
    matches(test.dynamicQuantile(), c.get("dynamicQuantile"));
    String[] keys = {"actualOverExpected", "meanExcess", "maxExcess", "quantileLoss", "fzLoss"};
    double[] values = {
      test.actualOverExpected(),
      test.meanExcess(),
      test.maxExcess(),
      test.quantileLoss(),
      test.fzLoss()
    };
    for (int i = 0; i < keys.length; i++) {
      assertThat(values[i])
          .as(keys[i])
          .isCloseTo(c.get(keys[i]).asDouble(), millionthOf(values[i]));
    }
    assertThat(test.notes()).isEmpty();
  }

  private static RiskBacktest year(int hits) {
    double[] y =
        IntStream.range(0, 250)
            .mapToDouble(t -> (t * 7 + 100) % 250 < hits ? -5 : Math.sin(t))
            .toArray();
    return RiskBacktest.of(
        y, IntStream.range(0, 250).mapToDouble(t -> -2 - Math.cos(t) / 9).toArray(), 0.01);
  }

  @Test
  void noHit() {
    RiskBacktest test = year(0);
    assertThat(test.kupiec().statistic()).isCloseTo(5.025, within(5e-4));
    assertThat(test.christoffersen().statistic()).isEqualTo(test.kupiec().statistic());
    // A constant fits the 246 surprises of −0.01 exactly.
    assertThat(test.dynamicQuantile().statistic()).isCloseTo(246 * 0.01 / 0.99, within(1e-9));
    assertThat(test.dynamicQuantile().note()).contains("3 of 7 degrees");
    assertThat(of(test.meanExcess(), test.fzLoss())).containsOnly(Double.NaN);
    assertThat(test.notes()).hasSize(2);
  }

  @Test
  void oneHitAndAllHits() {
    double one = 2 * (Math.log(0.004 / 0.01) + 249 * Math.log(0.996 / 0.99));
    assertThat(year(1).kupiec().statistic()).isCloseTo(one, within(1e-10));
    assertThat(year(1).christoffersen().statistic()).isBetween(one, one + 0.01);
    assertThat(year(250).kupiec().statistic()).isCloseTo(-500 * Math.log(0.01), within(1e-9));
    assertThat(year(250).dynamicQuantile().statistic()).isCloseTo(246 * 99, within(1e-6));
    assertThat(year(250).notes()).anyMatch(note -> note.contains("negative for a loss"));
  }

  /** The Basel Committee's table for 250 days at 1%. */
  @ParameterizedTest
  @CsvSource({"0, GREEN", "4, GREEN", "5, YELLOW", "9, YELLOW", "10, RED"})
  void trafficLight(int hits, TrafficLight zone) {
    assertThat(year(hits).trafficLight()).isEqualTo(zone);
  }

  @Test
  void upperShortfallOfLawMirrorsTheLower() {
    RiskBacktest lower =
        RiskBacktest.of(Fixtures.constant("std", of(0.2, 1, 5), -4, Double.NaN, 1), 0.05);
    RiskBacktest upper =
        RiskBacktest.of(Fixtures.constant("std", of(-0.2, 1, 5), 4, Double.NaN, -1), 0.95);
    assertThat(upper.fzLoss()).isCloseTo(lower.fzLoss(), within(1e-9));
    assertThat(upper.hitRows()).containsExactly(0);
    assertThat(upper.observations()).isEqualTo(2);
    assertThat(upper.dynamicQuantile().note()).contains("at least 12 rows");
  }
}
