package org.gas4j.optim;

import org.gas4j.api.Objective;
import org.gas4j.api.Optimizer;

/**
 * The BFGS quasi-Newton method with a dense inverse Hessian (Nocedal and Wright, 2006, chapter 6).
 * It starts from the identity, which is the curvature that the engine's coordinates promise.
 */
public final class Bfgs implements Optimizer {
  /** Iterations in a row without a visible gain after which more would only creep along a kink. */
  private static final int PATIENCE = 8;

  /** For the service loader. */
  public Bfgs() {}

  @Override
  public String name() {
    return "bfgs";
  }

  @Override
  public String description() {
    return "quasi-Newton on the exact gradient";
  }

  @Override
  public Result minimize(Objective objective, double[] start, Limits limits) {
    int size = start.length;
    Probe current = Probe.at(objective, start.clone());
    double[][] inverse = identity(size);
    boolean fresh = true;
    int idle = 0;
    double radius = 10 * Math.sqrt(size);
    double tolerance = limits.gradientTolerance();
    for (int iteration = 0; iteration < limits.iterations(); iteration++) {
      if (Math.sqrt(Probe.dot(current.gradient, current.gradient)) <= tolerance) {
        return Result.of(current.point, iteration, "the gradient is small");
      }
      double[] direction = new double[size];
      for (int i = 0; i < size; i++) {
        direction[i] = -Probe.dot(inverse[i], current.gradient);
      }
      double length = Math.sqrt(Probe.dot(direction, direction));
      Probe next = LineSearch.along(objective, current, direction, Math.min(1, radius / length));
      if (next == null) {
        if (fresh) {
          return Result.of(current.point, iteration, "no step lowers the objective");
        }
        inverse = identity(size);
        fresh = true;
        continue;
      }
      double[] step = Probe.difference(next.point, current.point);
      radius = Math.max(radius, 2 * Math.sqrt(Probe.dot(step, step)));
      update(inverse, step, Probe.difference(next.gradient, current.gradient));
      fresh = false;
      idle = current.value - next.value > 0.01 * tolerance * tolerance ? 0 : idle + 1;
      current = next;
      if (idle == PATIENCE) {
        return Result.of(current.point, iteration + 1, "the objective no longer falls");
      }
    }
    return Result.of(current.point, limits.iterations(), "it reached the limit of iterations");
  }

  private static void update(double[][] inverse, double[] step, double[] change) {
    double curvature = Probe.dot(step, change);
    if (!(curvature > 1e-10 * Math.sqrt(Probe.dot(step, step) * Probe.dot(change, change)))) {
      return; // The update would not keep the matrix positive definite.
    }
    int size = step.length;
    double[] image = new double[size];
    for (int i = 0; i < size; i++) {
      image[i] = Probe.dot(inverse[i], change) / curvature;
    }
    double weight = (1 + Probe.dot(change, image)) / curvature;
    for (int i = 0; i < size; i++) {
      double[] row = inverse[i];
      double alongStep = weight * step[i] - image[i];
      for (int j = 0; j < size; j++) {
        row[j] += alongStep * step[j] - step[i] * image[j];
      }
    }
  }

  private static double[][] identity(int size) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = 1;
    }
    return matrix;
  }
}
