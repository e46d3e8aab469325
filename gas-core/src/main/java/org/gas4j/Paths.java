package org.gas4j;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.gas4j.internal.filter.Ensemble;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Streams;

/** Simulated continuations of a series. A path that leaves the law's range is NaN from there on. */
final class Paths {
  /** Fixed, so that the random streams do not depend on the number of threads. */
  private static final int BLOCK = 1000;

  private static final int LANES = 50;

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

  /** Paths side by side: each waits on its own exp and division, but not on the others'. */
  private final class Lanes {
    private final RandomGenerator random;
    private final Ensemble filters = origin.newEnsemble(LANES);
    private final double[][] y = new double[LANES][family.dimension()];
    private final double[] x = new double[future.width()];
    private final boolean[] alive = new boolean[LANES];
    final double[][] partial = new double[plan.horizon][family.size() + 1];

    Lanes(RandomGenerator random) {
      this.random = random;
    }

    void run(int first, int count) {
      filters.rewind();
      Arrays.fill(alive, false);
      Arrays.fill(alive, 0, count, true);
      for (int step = 0; step < plan.horizon; step++) {
        Require.notInterrupted();
        future.read(step, x);
        double[][] theta = filters.predict(x);
        draw(theta);
        store(draws[step], first, count);
        add(theta, partial[step]);
        if (step + 1 < plan.horizon) {
          filters.observe(y, alive);
        }
      }
    }

    /** Draws the next value of each path that is still in the law's range. */
    private void draw(double[][] theta) {
      family.screen(theta, alive);
      for (int lane = 0; lane < LANES; lane++) {
        if (alive[lane]) {
          family.sample(random, theta[lane], y[lane]);
        }
      }
      for (int i = 0; i < family.dimension(); i++) {
        for (int lane = 0; lane < LANES; lane++) {
          alive[lane] &= Double.isFinite(y[lane][i]);
        }
      }
    }

    private void store(double[] row, int first, int count) {
      int width = family.dimension();
      for (int i = 0; i < width; i++) {
        for (int lane = 0; lane < count; lane++) {
          row[(first + lane) * width + i] = alive[lane] ? y[lane][i] : Double.NaN;
        }
      }
    }

    private void add(double[][] theta, double[] sums) {
      int size = sums.length - 1;
      for (int i = 0; i < size; i++) {
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
          sum += alive[lane] ? theta[lane][i] : 0;
        }
        sums[i] += sum;
      }
      int count = 0;
      for (boolean going : alive) {
        count += going ? 1 : 0;
      }
      sums[size] += count;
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
