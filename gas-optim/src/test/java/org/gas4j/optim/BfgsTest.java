package org.gas4j.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleBiFunction;
import org.gas4j.api.Objective;
import org.gas4j.api.Optimizer;
import org.junit.jupiter.api.Test;

class BfgsTest {
  private static final Objective ROSENBROCK =
      objective(
          (x, g) -> {
            double valley = x[1] - x[0] * x[0];
            g[0] = -400 * x[0] * valley - 2 * (1 - x[0]);
            g[1] = 200 * valley;
            return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
          });

  private static Objective objective(ToDoubleBiFunction<double[], double[]> function) {
    return new Objective() {
      @Override
      public double value(double[] point) {
        return value(point, new double[point.length]);
      }

      @Override
      public double value(double[] point, double[] gradient) {
        return function.applyAsDouble(point, gradient);
      }
    };
  }

  private static Optimizer.Result run(Objective objective, int iterations, double... start) {
    return new Bfgs().minimize(objective, start, Optimizer.Limits.of(iterations, 1e-8));
  }

  @Test
  void followsRosenbrocksValleyInFewIterations() {
    Optimizer.Result result = run(ROSENBROCK, 60, -1.2, 1);
    assertThat(result.point()).containsExactly(new double[] {1, 1}, within(1e-7));
    assertThat(result.reason()).isEqualTo("the gradient is small");
  }

  @Test
  void saysWhenIterationsRunOut() {
    Optimizer.Result result = run(ROSENBROCK, 3, -1.2, 1);
    assertThat(result.iterations()).isEqualTo(3);
    assertThat(result.reason()).contains("limit of iterations");
  }

  @Test
  void findsMinimumOnKink() {
    Objective kinked =
        objective(
            (x, g) -> {
              g[0] = Math.signum(x[0] - 0.3);
              g[1] = 2 * (x[1] - 2);
              return Math.abs(x[0] - 0.3) + (x[1] - 2) * (x[1] - 2);
            });
    assertThat(run(kinked, 200, 5, 5).point()).containsExactly(new double[] {0.3, 2}, within(1e-5));
  }
}
