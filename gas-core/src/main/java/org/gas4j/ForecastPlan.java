package org.gas4j;

import java.util.HashMap;
import java.util.Map;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Streams;

/** How far to forecast, and how. Each method returns a changed copy. */
public final class ForecastPlan {
  static final int DEFAULT_DRAWS = 10_000;

  final int horizon;
  final int draws;
  final long seed;
  final Map<String, double[]> future;

  private ForecastPlan(int horizon, int draws, long seed, Map<String, double[]> future) {
    this.horizon = Require.atLeast(1, horizon, "the horizon");
    this.draws = Require.atLeast(2, draws, "the number of draws");
    this.seed = seed;
    this.future = future;
  }

  /** Returns so many steps, with 10,000 paths and the seed 1. */
  public static ForecastPlan horizon(int steps) {
    return new ForecastPlan(steps, DEFAULT_DRAWS, Streams.DEFAULT_SEED, Map.of());
  }

  /** Sets the number of paths. */
  public ForecastPlan draws(int paths) {
    return new ForecastPlan(horizon, paths, seed, future);
  }

  /** Sets the seed, which gives the same paths on any number of threads. */
  public ForecastPlan seed(long value) {
    return new ForecastPlan(horizon, draws, value, future);
  }

  /** Gives a regressor's values for the steps to come, at least one for each. */
  public ForecastPlan future(String regressor, double... values) {
    Map<String, double[]> more = new HashMap<>(future);
    more.put(regressor, values.clone());
    return new ForecastPlan(horizon, draws, seed, more);
  }
}
