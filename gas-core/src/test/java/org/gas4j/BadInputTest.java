package org.gas4j;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gas4j.Fixtures.GAS;
import static org.gas4j.Fixtures.of;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.ScalarLink;
import org.junit.jupiter.api.Test;

class BadInputTest {
  private final Series data = Fixtures.returns().simulate(100, 1).series();

  static void refuses(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void unknownNamesListTheValidOnes() {
    refuses(() -> GAS.fit(Spec.of("student"), data), "'student'", "sstd, std");
    refuses(
        () -> GAS.fit(Spec.of("std").varying("mean"), data), "'mean'", "location, scale, shape");
    refuses(
        () -> GAS.fit(Spec.of("std"), data, FitOptions.defaults().optimizer("x")), "'x'", "bfgs");
    refuses(() -> ScalarLink.parse("log"), "'log'", "exp(c)");
  }

  @Test
  void valuesOutsideTheSupportNameTheirRow() {
    Series counts = Series.of("goals", 9, 1, 2, 2.5, 0).slice(1, 5);
    refuses(() -> GAS.fit(Spec.of("poi"), counts), "goals, row 4", "2.5", "whole numbers from 0");
    refuses(() -> Series.of(1, Double.POSITIVE_INFINITY), "row 2", "Infinity");
  }

  @Test
  void seriesThatCannotBeFitted() {
    refuses(
        () -> GAS.fit(Spec.of("std"), Series.of(new double[50])), "constant", "every value is 0");
    refuses(
        () -> GAS.fit(Spec.of("std"), data.slice(0, 4)), "too short", "4 observed", "at least 10");
    refuses(() -> GAS.roll(Spec.of("std"), data, RollPlan.last(100)), "100 of 100 rows");
    refuses(() -> GAS.roll(Spec.of("std"), data, RollPlan.last(95)), "no window", "too short");
  }

  @Test
  void coefficientsOutOfRange() {
    Spec spec = Spec.of("norm");
    refuses(
        () -> GAS.model(spec, GivenCoefficients.ofKappa(of(0, 0), of(0, 0.1), of(0, 1))),
        "b.scale = 1",
        "unstable");
    refuses(
        () -> GAS.model(spec, GivenCoefficients.ofKappa(of(0, 0), of(0, 0), of(2, 0))),
        "b.location = 2");
    refuses(
        () -> GAS.model(spec, GivenCoefficients.ofKappa(of(0, 0), of(0, -1), of(0, 0))),
        "a.scale",
        "-1");
    refuses(
        () -> GAS.model(spec, GivenCoefficients.ofKappa(of(0), of(0), of(0))), "location, scale");
    refuses(
        () -> GAS.model(spec, GivenCoefficients.ofTarget(of(0, -2), of(0, 0), of(0, 0))),
        "scale",
        "-2",
        "above 0");
  }

  @Test
  void workTooLargeForMemory() {
    refuses(() -> Fixtures.returns().start().forecast(10_000_000), "MB", "10000000 steps");
    refuses(() -> Fixtures.returns().simulate(2_000_000_000, 1), "MB");
  }

  @Test
  void dimensionTooLargeForMemory() {
    List<String> columns = IntStream.range(0, 400).mapToObj(i -> "y" + i).toList();
    refuses(
        () -> GAS.fit(Spec.of("mvt"), Series.ofRows(columns, new double[3][400])),
        "MB",
        "coefficients");
    refuses(
        () -> Fixtures.returns().start().forecast(ForecastPlan.horizon(2).draws(2_000_000_000)),
        "MB",
        "draws");
  }

  @Test
  void seriesOfOtherTimesCannotBeJoined() {
    Series first = Series.of("u", 1, 2).withTimes(Times.of(List.of("mon", "tue")));
    refuses(
        () ->
            Series.join(
                List.of(first, Series.of("v", 1, 2).withTimes(Times.of(List.of("mon", "wed"))))),
        "row 2",
        "tue",
        "wed");
  }
}
