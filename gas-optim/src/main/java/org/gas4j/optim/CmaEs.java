package org.gas4j.optim;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;

/** The covariance matrix adaptation evolution strategy (Hansen, 2006), from Commons Math. */
public final class CmaEs extends DirectSearch {
  /** Fixed, because the same problem must give the same result. */
  private static final int SEED = 1;

  /** For the service loader. */
  public CmaEs() {}

  @Override
  public String name() {
    return "cma-es";
  }

  @Override
  public String description() {
    return "evolution strategy, without gradients; copes with rugged likelihoods";
  }

  @Override
  void search(int size, double tolerance, OptimizationData... problem) {
    double[] spread = new double[size];
    Arrays.fill(spread, 1);
    Stream<OptimizationData> own =
        Stream.of(
            SimpleBounds.unbounded(size),
            new CMAESOptimizer.Sigma(spread),
            new CMAESOptimizer.PopulationSize(8 + (int) (6 * Math.log(size))));
    new CMAESOptimizer(
            Integer.MAX_VALUE,
            0,
            true,
            0,
            0,
            new MersenneTwister(SEED),
            false,
            new SimpleValueChecker(1e-15, tolerance * tolerance / 1000))
        .optimize(Stream.concat(Stream.of(problem), own).toArray(OptimizationData[]::new));
  }
}
