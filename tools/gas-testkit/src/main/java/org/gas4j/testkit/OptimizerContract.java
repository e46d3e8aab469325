package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Optimizer;
import org.gas4j.api.Optimizer.Limits;
import org.gas4j.api.Optimizer.Result;
import org.junit.jupiter.api.Test;

/**
 * The tests that every optimiser must pass. Extend it in a JUnit 5 test and name the optimiser. The
 * objectives are like the engine's: smooth, with curvatures near one, and infinite in places.
 */
public abstract class OptimizerContract {
  private static final Limits AMPLE = Limits.of(2_000, 1e-4);

  /** The distance from the minimum allowed in a coordinate: a hundredth of a standard error. */
  private static final double NEAR = 0.01;

  /** Evaluations for each coordinate, and one more, that may count as an iteration. */
  private static final int EFFORT = 25;

  /** For subclasses. */
  protected OptimizerContract() {}

  /** Returns the optimiser under test. */
  protected abstract Optimizer optimizer();

  @Test
  final void nameIsOneWord() {
    String name = optimizer().name();
    assertTrue(name.matches("[^,\\s]+"), "the name must be one word, got '" + name + "'");
  }

  @Test
  final void findsTheMinimumInOneCoordinate() {
    reaches(Landscape.bowl(1), -4);
    reaches(Landscape.bowl(1), 30);
  }

  @Test
  final void findsTheMinimumInManyCoordinates() {
    for (int size : new int[] {2, 3, 10}) {
      reaches(Landscape.bowl(size), scattered(size));
    }
  }

  @Test
  final void followsACurvedValley() {
    reaches(Landscape.valley(), -1.2, 1);
  }

  @Test
  final void staysAtTheMinimum() {
    reaches(Landscape.bowl(3), 1, 1, 1);
  }

  @Test
  final void stepsBackFromWhereTheObjectiveIsInfinite() {
    reaches(Landscape.bowl(1).endingAt(1.2), -4);
    reaches(Landscape.bowl(2).endingAt(1.5), 1.4, -3);
    reaches(Landscape.bowl(4).endingAt(1.5), scattered(4));
  }

  @Test
  final void keepsToTheLimitOfIterations() {
    for (int limit : new int[] {1, 3}) {
      Landscape valley = Landscape.valley();
      run(optimizer(), valley, Limits.of(limit, 1e-12), -1.2, 1);
      assertTrue(
          valley.calls() <= EFFORT * (valley.size + 1) * limit,
          valley.calls() + " evaluations are too many for a limit of " + limit + " iterations");
    }
  }

  @Test
  final void givesTheSameResultAgainAndOnAnyThread() {
    Optimizer optimizer = optimizer();
    Result first = run(optimizer, Landscape.valley(), AMPLE, -1.2, 1);
    List<Result> repeats =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(
                index -> {
                  run(optimizer, Landscape.bowl(3), AMPLE, index, 0, -index);
                  return run(optimizer, Landscape.valley(), AMPLE, -1.2, 1);
                })
            .toList();
    // On this thread, because a failure that leaves another loses its message.
    for (Result again : repeats) {
      assertArrayEquals(first.point(), again.point(), "the point of a repeated search");
      assertEquals(first.iterations(), again.iterations(), "its iterations");
    }
  }

  @Test
  final void letsTheObjectivesExceptionsPass() {
    // The last is what a law's own use of Commons Math may throw.
    for (RuntimeException thrown :
        List.of(
            new InvalidInputException("a law failed"),
            new CancellationException(),
            new TooManyEvaluationsException(1))) {
      for (int fatal : new int[] {1, 2, 9}) {
        Landscape failing =
            Landscape.valley()
                .watched(
                    call -> {
                      if (call == fatal) {
                        throw thrown;
                      }
                    });
        String what = "what the objective threw at call " + fatal + " must pass";
        assertSame(
            thrown,
            assertThrows(
                RuntimeException.class, () -> run(optimizer(), failing, AMPLE, -1.2, 1), what),
            what);
      }
    }
  }

  private static double[] scattered(int size) {
    return IntStream.range(0, size).mapToDouble(i -> 2 * Math.cos(1 + 2 * i) - 1).toArray();
  }

  private void reaches(Landscape landscape, double... start) {
    Result result = run(optimizer(), landscape, AMPLE, start);
    assertTrue(
        Arrays.stream(result.point()).allMatch(x -> Math.abs(x - 1) <= NEAR),
        "the minimum is at 1 in each coordinate, but from "
            + Arrays.toString(start)
            + " the search stopped at "
            + Arrays.toString(result.point())
            + " because "
            + result.reason());
  }

  /** Runs a search, and checks what must hold of every one. */
  private static Result run(
      Optimizer optimizer, Landscape landscape, Limits limits, double... start) {
    double[] given = start.clone();
    Result result = optimizer.minimize(landscape, given, limits);
    assertArrayEquals(start, given, "the start must not be modified");
    assertEquals(start.length, result.point().length, "the number of coordinates of the result");
    assertTrue(
        landscape.excess(result.point()) <= landscape.excess(start) + 1e-12 * Landscape.FLOOR,
        "the result " + Arrays.toString(result.point()) + " must be no worse than the start");
    assertTrue(
        result.iterations() >= 0 && result.iterations() <= limits.iterations(),
        result.iterations() + " iterations break the limit of " + limits.iterations());
    assertFalse(result.reason().isBlank(), "the result must say why the search stopped");
    return result;
  }
}
