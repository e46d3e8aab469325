package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleBiFunction;
import org.gas4j.api.Objective;

/** An objective whose minimum is at (1, …, 1), and that watches how it is called. */
final class Landscape implements Objective {
  /** The minimum is as far from zero as that of a negative log-likelihood. */
  static final double FLOOR = 1_000;

  final int size;
  private final ToDoubleBiFunction<double[], double[]> height;
  private final IntConsumer watcher;
  private int calls;

  private Landscape(int size, ToDoubleBiFunction<double[], double[]> height, IntConsumer watcher) {
    this.size = size;
    this.height = height;
    this.watcher = watcher;
  }

  /** Returns a quadratic that couples neighbouring coordinates, with curvatures from 1 to 5. */
  static Landscape bowl(int size) {
    return new Landscape(
        size,
        (x, gradient) -> {
          double sum = 0;
          for (int i = 0; i < size; i++) {
            gradient[i] = 3 * x[i] - (i > 0 ? x[i - 1] : 1) - (i + 1 < size ? x[i + 1] : 1) - 1;
            sum += gradient[i] * (x[i] - 1) / 2;
          }
          return sum;
        },
        call -> {});
  }

  /** Returns Rosenbrock's curved valley, with walls a tenth as steep. */
  static Landscape valley() {
    return new Landscape(
        2,
        (x, gradient) -> {
          double side = x[1] - x[0] * x[0];
          gradient[0] = -40 * x[0] * side - 2 * (1 - x[0]);
          gradient[1] = 20 * side;
          return 10 * side * side + (1 - x[0]) * (1 - x[0]);
        },
        call -> {});
  }

  /** Returns this landscape, but infinite wherever a coordinate is beyond an edge. */
  Landscape endingAt(double edge) {
    return new Landscape(
        size,
        (x, gradient) -> {
          if (Arrays.stream(x).allMatch(value -> value <= edge)) {
            return height.applyAsDouble(x, gradient);
          }
          Arrays.fill(gradient, Double.NaN);
          return Double.POSITIVE_INFINITY;
        },
        watcher);
  }

  /** Returns this landscape with a watcher that is told the number of each call. */
  Landscape watched(IntConsumer onCall) {
    return new Landscape(size, height, onCall);
  }

  int calls() {
    return calls;
  }

  /** Returns the height above the minimum, without counting a call. */
  double excess(double[] point) {
    return height.applyAsDouble(point, new double[size]);
  }

  @Override
  public double value(double[] point) {
    return value(point, new double[size]);
  }

  @Override
  public double value(double[] point, double[] gradient) {
    assertEquals(size, point.length, "the number of coordinates given to the objective");
    assertTrue(
        Arrays.stream(point).allMatch(Double::isFinite),
        () -> "the objective was asked for its value at " + Arrays.toString(point));
    watcher.accept(++calls);
    return FLOOR + height.applyAsDouble(point, gradient);
  }
}
