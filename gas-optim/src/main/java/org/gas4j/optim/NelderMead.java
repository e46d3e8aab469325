package org.gas4j.optim;

import java.util.Arrays;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** The simplex method of Nelder and Mead (1965), from Commons Math. */
public final class NelderMead extends DirectSearch {
  /** For the service loader. */
  public NelderMead() {}

  @Override
  public String name() {
    return "nelder-mead";
  }

  @Override
  public String description() {
    return "simplex search, without gradients";
  }

  @Override
  void search(int size, double tolerance, OptimizationData... problem) {
    OptimizationData[] all = Arrays.copyOf(problem, problem.length + 1);
    // The coefficients of Gao and Han (2012) keep the simplex from collapsing in many dimensions.
    all[problem.length] =
        new NelderMeadSimplex(size, 1, 1 + 2.0 / size, 0.75 - 0.5 / size, 1 - 1.0 / size);
    new SimplexOptimizer(1e-15, tolerance * tolerance / 100).optimize(all);
  }
}
