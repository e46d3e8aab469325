package org.gas4j.optim;

import java.util.Arrays;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** Powell's (2009) trust-region method on interpolated quadratic models, from Commons Math. */
public final class Bobyqa extends DirectSearch {
  /** For the service loader. */
  public Bobyqa() {}

  @Override
  public String name() {
    return "bobyqa";
  }

  @Override
  public String description() {
    return "trust region on quadratic models, without gradients";
  }

  @Override
  void search(int size, double tolerance, OptimizationData... problem) {
    OptimizationData[] all = Arrays.copyOf(problem, problem.length + 1);
    all[problem.length] = SimpleBounds.unbounded(size);
    new BOBYQAOptimizer(2 * size + 1, 1, tolerance / 10).optimize(all);
  }
}
