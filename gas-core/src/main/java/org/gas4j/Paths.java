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
  private static final int BLOCK = 500;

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
    RandomGenerator random = Streams.of(plan.seed, block);
    Recursion recursion = origin.newRecursion();
    double[][] partial = new double[plan.horizon][family.size() + 1];
    double[] y = new double[family.dimension()];
    double[] x = new double[future.width()];
    for (int path = block * BLOCK; path < Math.min(plan.draws, (block + 1L) * BLOCK); path++) {
      Require.notInterrupted();
      origin.rewind(recursion);
      int step = 0;
      while (step < plan.horizon && advance(recursion, random, step, x, y, partial[step])) {
        for (int i = 0; i < y.length; i++) {
          draws[step][path * y.length + i] = y[i];
        }
        step++;
      }
      for (; step < plan.horizon; step++) {
        Arrays.fill(draws[step], path * y.length, (path + 1) * y.length, Double.NaN);
      }
    }
    return partial;
  }

  /** Draws a path's next value into {@code y}, unless the path has left the law's range. */
  private boolean advance(
      Recursion recursion, RandomGenerator random, int step, double[] x, double[] y, double[] sum) {
    future.read(step, x);
    recursion.predict(x);
    double[] theta = recursion.parameters();
    if (family.violation(theta).isPresent()) {
      return false;
    }
    family.sample(random, theta, y);
    for (double value : y) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    for (int i = 0; i < theta.length; i++) {
      sum[i] += theta[i];
    }
    sum[theta.length]++;
    if (step + 1 < plan.horizon) {
      recursion.observe(y);
    }
    return true;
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
