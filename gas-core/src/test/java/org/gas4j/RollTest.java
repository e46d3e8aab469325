package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.Fixtures.GAS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gas4j.api.InvalidInputException;
import org.junit.jupiter.api.Test;

class RollTest {
  private static final Spec SPEC = Spec.of("std");
  private static final Forecaster FORECASTER = GAS.forecaster(SPEC, FitOptions.defaults());

  private final Series data = Fixtures.returns().simulate(1_000, 11).series();

  @Test
  void eachForecastIsTheFilterOfItsWindowsFit() {
    Roll roll = GAS.roll(SPEC, data, RollPlan.last(250).refitEvery(100));
    assertThat(roll.refits())
        .extracting(refit -> refit.window().time(0))
        .containsExactly("1", "101", "201");
    Refit last = roll.refits().get(2);
    assertThat(last.logLikelihood())
        .isCloseTo(GAS.fit(SPEC, data.slice(200, 950)).logLikelihood(), within(1e-3));
    Model model = GAS.model(SPEC, GivenCoefficients.of(last.coefficientValues()));
    assertThat(roll.predictions().get(249).parameters())
        .isEqualTo(model.filter(data.slice(200, 999)).state().next().parameters());
    assertThat(roll.predictions().observed().time(249)).isEqualTo("1000");
  }

  @Test
  void recursiveWindowsGrow() {
    assertThat(GAS.roll(SPEC, data, RollPlan.last(250).refitEvery(100).recursive()).refits())
        .extracting(refit -> refit.window().length())
        .containsExactly(750, 850, 950);
  }

  @Test
  void threadsChangeNothing() {
    RollPlan plan = RollPlan.last(200).refitEvery(2);
    assertThat(GAS.withThreads(4).roll(SPEC, data, plan).predictions().logScores())
        .isEqualTo(GAS.withThreads(1).roll(SPEC, data, plan).predictions().logScores());
  }

  @Test
  void failedWindowKeepsTheLastGoodCoefficients() {
    // Windows 32 and 33 open the second chain, so their stand-in comes from the first.
    Forecaster flaky =
        (window, previous) -> {
          if (List.of("1", "33", "34").contains(window.time(0))) {
            throw new InvalidInputException("no luck");
          }
          return FORECASTER.train(window, previous);
        };
    Roll roll = GAS.roll(flaky, data, RollPlan.last(40));
    assertThat(roll.failedRefits()).isEqualTo(3);
    assertThat(roll.refits().get(33).failure()).contains("no luck");
    assertThat(roll.refits().get(33).coefficientValues())
        .isEqualTo(roll.refits().get(31).coefficientValues());
    assertThat(roll.predictions().find(0)).as("nothing earlier to fall back on").isEmpty();
    assertThat(Arrays.copyOfRange(roll.predictions().logScores(), 1, 40))
        .doesNotContain(Double.NaN);
    assertThat(roll.warnings())
        .anyMatch(w -> w.contains("33 to 992"))
        .contains("1 of 40 rows have no forecast");
  }

  @Test
  void badSeriesStopsOnlyItselfAndProgressCompletes() {
    List<Long> seen = new ArrayList<>();
    List<Attempt<Roll>> rolls =
        GAS.withProgress((task, done, total) -> seen.add(done))
            .rollEach(
                FORECASTER, List.of(Series.of("flat", new double[1_000]), data), RollPlan.last(3));
    assertThat(rolls.get(0).failure().orElseThrow()).contains("flat", "constant");
    assertThat(rolls.get(1).get().failedRefits()).isZero();
    assertThat(seen).containsExactly(0L, 1L, 2L, 3L, 6L);
  }
}
