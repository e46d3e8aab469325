package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.gas4j.api.Kernel;

/** The score of a log density, by central differences. */
final class DifferenceKernel implements Kernel {
  /** In a coordinate's unit: truncation and rounding errors are then both near 1e-11. */
  private static final double STEP = 1e-5;

  private final Chart chart;
  private final ToDoubleBiFunction<double[], double[]> density;
  private final boolean[] wanted;
  private final double[] moved;

  /** By coordinate: the last step that suited. */
  private final double[] steps;

  /** Takes the log density as a function of the observation and the natural parameters. */
  DifferenceKernel(Chart chart, ToDoubleBiFunction<double[], double[]> density, boolean[] wanted) {
    this.chart = chart;
    this.density = density;
    this.wanted = wanted.clone();
    moved = new double[chart.size()];
    steps = new double[chart.size()];
    Arrays.fill(steps, STEP);
  }

  private double logDensity(double[] y, double[] point) {
    double[] theta = chart.natural(point);
    return chart.isValid(theta) ? density.applyAsDouble(y, theta) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double evaluate(double[] y, double[] point, double[] score) {
    double centre = logDensity(y, point);
    for (int j = 0; j < wanted.length && Double.isFinite(centre); j++) {
      if (wanted[j]) {
        score[j] = derivative(y, point, j, centre);
      }
    }
    return centre;
  }

  /** Returns a step along a coordinate over which the log density changes by about 1e-5. */
  double step(double[] y, double[] point, int j) {
    double unit = chart.unit(j, point[j]);
    if (Double.isFinite(unit)) {
      return STEP * unit;
    }
    derivative(y, point, j, logDensity(y, point));
    return steps[j];
  }

  private double derivative(double[] y, double[] point, int j, double centre) {
    double unit = chart.unit(j, point[j]);
    System.arraycopy(point, 0, moved, 0, moved.length);
    for (int attempt = 0; ; attempt++) {
      double step =
          Double.isFinite(unit) ? STEP * unit : Math.max(steps[j], 16 * Math.ulp(point[j]));
      moved[j] = point[j] + step;
      step = moved[j] - point[j];
      double up = logDensity(y, moved);
      moved[j] = point[j] - step;
      double down = logDensity(y, moved);
      // A location has the data's units, which only the change that it makes can reveal.
      double change =
          Math.max(Math.abs(up - down) / 2, Math.sqrt(Math.abs(up - 2 * centre + down)));
      if (Double.isFinite(unit) || attempt == 30 || (change > STEP / 4 && change < 8 * STEP)) {
        steps[j] = attempt == 30 ? STEP : steps[j];
        if (Double.isFinite(up) != Double.isFinite(down)) { // On the edge of the law's range.
          return (Double.isFinite(up) ? up - centre : centre - down) / step;
        }
        return (up - down) / (2 * step);
      }
      steps[j] *= change <= STEP / 4 ? 4 : 0.25;
    }
  }
}
