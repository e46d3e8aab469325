package org.gas4j.testkit;

import java.util.function.ToDoubleFunction;

/** Central differences in kernel coordinates, with steps that suit the law's own units. */
final class Differences {
  /** A step moves the log density by at most this at any probe. */
  private static final double CHANGE = 1e-3;

  /** The absolute rounding error allowed in a log density. */
  private static final double NOISE = 1e-12;

  private final Specimen member;
  private final double[] steps;
  private final double[] units;

  Differences(Specimen member) {
    this.member = member;
    steps = new double[member.size()];
    units = new double[member.size()];
    for (int i = 0; i < steps.length; i++) {
      // Powers of two, so that a step from a large coordinate is exact.
      steps[i] = member.isMapped(i) ? 0x1p-7 : 0x1p60;
      while (steps[i] > Math.ulp(member.point[i]) && !(suits(i, steps[i]) && suits(i, -steps[i]))) {
        steps[i] /= 2;
      }
      for (double[] y : member.rows()) {
        units[i] += Math.abs(score(y, i)) / member.rows().size();
      }
    }
  }

  private boolean suits(int index, double step) {
    if (!member.exists(member.natural(moved(index, 200 * step)))) {
      return false;
    }
    return member.rows().stream()
        .allMatch(
            y ->
                Math.abs(logDensity(y, moved(index, step)) - logDensity(y, member.point))
                    <= CHANGE);
  }

  /** Returns the typical size of a coordinate's score. */
  double unit(int index) {
    return units[index];
  }

  /** Returns the error that rounding may leave in {@link #score}. */
  double noise(int index) {
    return NOISE / steps[index];
  }

  double step(int index) {
    return steps[index];
  }

  double score(double[] y, int index) {
    return derivative(point -> logDensity(y, point), index);
  }

  /** Returns the score by a much shorter step, for a y that may lie beside a kink. */
  double localScore(double[] y, int index) {
    double step = steps[index] / 1024;
    return difference(point -> logDensity(y, point), index, step) / (2 * step);
  }

  /** Returns the five-point derivative of a function of the point. */
  double derivative(ToDoubleFunction<double[]> function, int index) {
    double step = steps[index];
    return (8 * difference(function, index, step) - difference(function, index, 2 * step))
        / (12 * step);
  }

  private double difference(ToDoubleFunction<double[]> function, int index, double step) {
    return function.applyAsDouble(moved(index, step)) - function.applyAsDouble(moved(index, -step));
  }

  /** Returns the member's point with one coordinate moved. */
  double[] moved(int index, double step) {
    double[] point = member.point.clone();
    point[index] += step;
    return point;
  }

  private double logDensity(double[] y, double[] point) {
    return member.logDensity(y, member.natural(point));
  }
}
