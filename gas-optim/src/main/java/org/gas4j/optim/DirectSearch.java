package org.gas4j.optim;

import java.util.Arrays;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.gas4j.api.Objective;
import org.gas4j.api.Optimizer;
import org.jspecify.annotations.Nullable;

/** What the methods without gradients share: a budget of evaluations, and the best point seen. */
abstract class DirectSearch implements Optimizer {
  /** Evaluations for each coordinate that count as one iteration. */
  private static final int EFFORT = 4;

  /** Runs the method, which needs at least two coordinates. */
  abstract void search(int size, double tolerance, OptimizationData... problem);

  @Override
  public Result minimize(Objective objective, double[] start, Limits limits) {
    int size = Math.max(2, start.length);
    int iteration = EFFORT * (size + 1);
    Recorder recorder = new Recorder(objective, start);
    String reason = "its steps became small";
    try {
      search(
          size,
          limits.gradientTolerance(),
          new ObjectiveFunction(recorder),
          GoalType.MINIMIZE,
          new InitialGuess(Arrays.copyOf(start, size)),
          new MaxEval((int) Math.min(Integer.MAX_VALUE, (long) iteration * limits.iterations())));
    } catch (TooManyEvaluationsException e) {
      reason = "";
    } catch (MathIllegalStateException e) {
      reason = "it broke down (" + e.getMessage() + ")";
    }
    if (recorder.thrown != null) {
      throw recorder.thrown;
    }
    int iterations =
        Math.min(limits.iterations(), (recorder.evaluations + iteration - 1) / iteration);
    boolean exhausted = reason.isEmpty() || iterations == limits.iterations();
    return Result.of(
        recorder.best, iterations, exhausted ? "it reached the limit of iterations" : reason);
  }

  /** The objective as these methods need it: always finite, and in two coordinates or more. */
  private static final class Recorder implements MultivariateFunction {
    private final Objective objective;
    private final double first;
    private double[] best;
    private double lowest;
    private int evaluations;

    /** What the objective threw, which may be of a type that the method throws too. */
    private @Nullable MathIllegalStateException thrown;

    Recorder(Objective objective, double[] start) {
      this.objective = objective;
      best = start.clone();
      first = objective.value(start);
      lowest = first;
    }

    @Override
    public double value(double[] padded) {
      evaluations++;
      double[] point = Arrays.copyOf(padded, best.length);
      double value;
      try {
        value = objective.value(point);
      } catch (MathIllegalStateException e) {
        thrown = e;
        throw e;
      }
      if (value < lowest) {
        lowest = value;
        best = point;
      }
      // Above the start the rise is flattened, or one huge value would wreck a quadratic model.
      double rise = Math.min(value - first, 1e12);
      double spare = padded.length > point.length ? padded[1] * padded[1] : 0;
      return spare + (rise > 10 ? 10 + 10 * Math.log(rise / 10) : rise);
    }
  }
}
