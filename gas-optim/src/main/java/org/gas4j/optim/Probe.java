package org.gas4j.optim;

import org.gas4j.api.Objective;

/** A point with the objective's value and gradient there. */
final class Probe {
  final double[] point;
  final double value;
  final double[] gradient;

  private Probe(double[] point, double value, double[] gradient) {
    this.point = point;
    this.value = value;
    this.gradient = gradient;
  }

  static Probe at(Objective objective, double[] point) {
    double[] gradient = new double[point.length];
    return new Probe(point, objective.value(point, gradient), gradient);
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  static double[] difference(double[] left, double[] right) {
    double[] result = new double[left.length];
    for (int i = 0; i < left.length; i++) {
      result[i] = left[i] - right[i];
    }
    return result;
  }
}
