package org.gas4j.testkit;

import java.util.Arrays;
import org.gas4j.api.Objective;
import org.gas4j.api.Optimizer;

/** Steps against the gradient, and halves a step until it gains enough. */
public final class GradientDescent implements Optimizer {
  @Override
  public String name() {
    return "descent";
  }

  @Override
  public Result minimize(Objective objective, double[] start, Limits limits) {
    double[] point = start.clone();
    double[] gradient = new double[point.length];
    double[] trial = new double[point.length];
    for (int iteration = 0; iteration < limits.iterations(); iteration++) {
      double value = objective.value(point, gradient);
      double square = Arrays.stream(gradient).map(slope -> slope * slope).sum();
      if (Math.sqrt(square) <= limits.gradientTolerance()) {
        return Result.of(point, iteration, "the gradient is small");
      }
      double step = 2;
      do {
        step /= 2;
        if (step < 1e-12) {
          return Result.of(point, iteration, "no step lowers the objective");
        }
        for (int i = 0; i < point.length; i++) {
          trial[i] = point[i] - step * gradient[i];
        }
      } while (objective.value(trial) > value - step * square / 4);
      point = trial.clone();
    }
    return Result.of(point, limits.iterations(), "it reached the limit of iterations");
  }
}
