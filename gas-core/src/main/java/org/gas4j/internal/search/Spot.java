package org.gas4j.internal.search;

/** A point with a problem's value and gradient there. */
final class Spot {
  final double[] point;
  final double value;
  final double[] gradient;

  Spot(Problem problem, double[] point) {
    this.point = point;
    gradient = new double[point.length];
    value = problem.value(point, gradient);
  }

  boolean isFinite() {
    return Double.isFinite(value);
  }
}
