package org.gas4j.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.gas4j.api.Objective;
import org.gas4j.api.Optimizer;
import org.gas4j.api.Optimizer.Limits;
import org.gas4j.api.Optimizer.Result;
import org.junit.jupiter.api.Test;

/** Spoils an optimiser that passes the contract, in one way at a time. */
class OptimizerContractTest {
  private static final Optimizer RIGHT = new GradientDescent();

  private interface Wrong extends Optimizer {
    @Override
    default String name() {
      return "wrong";
    }
  }

  private static void catches(Consumer<OptimizerContract> check, String message, Wrong wrong) {
    OptimizerContract contract =
        new OptimizerContract() {
          @Override
          protected Optimizer optimizer() {
            return wrong;
          }
        };
    assertThatThrownBy(() -> check.accept(contract))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void catchesStoppingEarly() {
    catches(
        OptimizerContract::findsTheMinimumInManyCoordinates,
        "the search stopped at",
        (objective, start, limits) -> RIGHT.minimize(objective, start, Limits.of(1, 1)));
  }

  @Test
  void catchesIgnoringTheLimit() {
    catches(
        OptimizerContract::keepsToTheLimitOfIterations,
        "evaluations are too many",
        (objective, start, limits) ->
            Result.of(RIGHT.minimize(objective, start, Limits.of(500, 1e-4)).point(), 1, "done"));
  }

  @Test
  void catchesAModifiedStart() {
    catches(
        OptimizerContract::followsACurvedValley,
        "must not be modified",
        (objective, start, limits) -> {
          Arrays.fill(start, 0);
          return RIGHT.minimize(objective, start, limits);
        });
  }

  @Test
  void catchesStateKeptBetweenSearches() {
    AtomicInteger searches = new AtomicInteger();
    catches(
        OptimizerContract::givesTheSameResultAgainAndOnAnyThread,
        "repeated search",
        (objective, start, limits) -> {
          double[] shaken = start.clone();
          shaken[0] += 1e-6 * searches.incrementAndGet();
          return RIGHT.minimize(objective, shaken, limits);
        });
  }

  @Test
  void catchesASwallowedException() {
    catches(
        OptimizerContract::letsTheObjectivesExceptionsPass,
        "must pass",
        (objective, start, limits) -> {
          try {
            return RIGHT.minimize(objective, start, limits);
          } catch (RuntimeException e) {
            return Result.of(start, 0, "it broke down");
          }
        });
  }

  @Test
  void catchesTrustInTheGradientWhereTheValueIsInfinite() {
    catches(
        OptimizerContract::stepsBackFromWhereTheObjectiveIsInfinite,
        "[NaN]",
        OptimizerContractTest::fixedSteps);
  }

  private static Result fixedSteps(Objective objective, double[] start, Limits limits) {
    double[] point = start.clone();
    double[] gradient = new double[point.length];
    for (int iteration = 0; iteration < limits.iterations(); iteration++) {
      objective.value(point, gradient);
      Arrays.setAll(point, i -> point[i] - 0.38 * gradient[i]);
    }
    return Result.of(point, limits.iterations(), "it reached the limit of iterations");
  }
}
