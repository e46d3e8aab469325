package org.gas4j;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Streams;

/** Simulated continuations of a series. A path that leaves the law's range is NaN from there on. */
final class Paths {
  /** Fixed, so that the random streams do not depend on the number of threads. */
  private static final int BLOCK = 1000;

  private static final int LANES = 4;

  /** Blocks whose sums are held at once. */
  private static final int WAVE = 64;

  private final FilterState origin;
  private final Family family;
  private final ForecastPlan plan;
  private final Rows future;

  /** By step: the draws, path after path. */
  final double[][] draws;

  /** By step: the parameters' sums over the paths still alive, then the number of those. */
  private final double[][] sums;

  Paths(FilterState origin, ForecastPlan plan, Rows future) {
    this.origin = origin;
    this.plan = plan;
    this.future = future;
    family = origin.model().law().family();
    draws = new double[plan.horizon][plan.draws * family.dimension()];
    sums = new double[plan.horizon][family.size() + 1];
    int blocks = (plan.draws - 1) / BLOCK + 1;
    for (int done = 0; done < blocks; done += WAVE) {
      int first = done;
      List<double[][]> parts =
          origin.model().workers.map(Math.min(WAVE, blocks - done), b -> simulate(first + b));
      for (double[][] part : parts) {
        for (int step = 0; step < plan.horizon; step++) {
          for (int i = 0; i < sums[step].length; i++) {
            sums[step][i] += part[step][i];
          }
        }
      }
    }
  }

  static void requireRoom(Family family, ForecastPlan plan) {
    double blocks = Math.min(WAVE, plan.draws / BLOCK + 1);
    // The draws, their running sums, and a few small objects a step.
    double perStep =
        2.0 * plan.draws * family.dimension() + (blocks + 1) * (family.size() + 3) + 40;
    Require.memory(
        plan.horizon * perStep,
        "a forecast of " + plan.horizon + " steps with " + plan.draws + " draws");
  }

  private double[][] simulate(int block) {
    Lanes lanes = new Lanes(Streams.of(plan.seed, block));
    int end = (int) Math.min(plan.draws, (block + 1L) * BLOCK);
    for (int path = block * BLOCK; path < end; path += LANES) {
      lanes.run(path, Math.min(LANES, end - path));
    }
    return lanes.partial;
  }

  /** A few paths side by side: each waits on its own exp and division, but not on the others'. */
  private final class Lanes {
    private final RandomGenerator random;
    private final Recursion[] recursions = new Recursion[LANES];
    private final double[][] y = new double[LANES][family.dimension()];
    private final double[] x = new double[future.width()];
    private final boolean[] alive = new boolean[LANES];
    private final double[][] theta = new double[LANES][];
    final double[][] partial = new double[plan.horizon][family.size() + 1];

    Lanes(RandomGenerator random) {
      this.random = random;
      Arrays.setAll(recursions, lane -> origin.newRecursion());
    }

    void run(int first, int count) {
      for (int lane = 0; lane < count; lane++) {
        origin.rewind(recursions[lane]);
        alive[lane] = true;
      }
      for (int step = 0; step < plan.horizon; step++) {
        Require.notInterrupted();
        future.read(step, x);
        for (int lane = 0; lane < count; lane++) {
          recursions[lane].predict(x);
          theta[lane] = recursions[lane].parameters();
        }
        for (int lane = 0; lane < count; lane++) {
          alive[lane] = alive[lane] && draw(theta[lane], y[lane], partial[step]);
        }
        for (int lane = 0; lane < count; lane++) {
          double[] value = y[lane];
          for (int i = 0; i < value.length; i++) {
            draws[step][(first + lane) * value.length + i] = alive[lane] ? value[i] : Double.NaN;
          }
          if (alive[lane] && step + 1 < plan.horizon) {
            recursions[lane].observe(value);
          }
        }
      }
    }

    /** Draws a path's next value, unless the path has left the law's range. */
    private boolean draw(double[] parameters, double[] value, double[] sum) {
      if (family.violation(parameters).isPresent()) {
        return false;
      }
      family.sample(random, parameters, value);
      for (double coordinate : value) {
        if (!Double.isFinite(coordinate)) {
          return false;
        }
      }
      for (int i = 0; i < parameters.length; i++) {
        sum[i] += parameters[i];
      }
      sum[parameters.length]++;
      return true;
    }
  }

  double[] meanParameters(int step) {
    double[] means = new double[family.size()];
    Arrays.setAll(means, i -> sums[step][i] / sums[step][means.length]);
    return means;
  }

  /** Returns the number of paths that ended early. */
  int lost() {
    return plan.draws - (int) sums[plan.horizon - 1][family.size()];
  }

  /** Returns, by step, each path's sum of the draws so far. */
  double[][] runningSums() {
    double[][] totals = new double[draws.length][];
    for (int step = 0; step < draws.length; step++) {
      totals[step] = draws[step].clone();
      for (int i = 0; step > 0 && i < totals[step].length; i++) {
        totals[step][i] += totals[step - 1][i];
      }
    }
    return totals;
  }
}
