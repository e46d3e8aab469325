package org.gas4j.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gas4j.api.Distribution;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;

/** Takes kernel coordinates to natural parameters. An instance serves one thread. */
final class Chart {
  private final Distribution law;
  private final int[] sizes;

  /** By element. */
  final List<Parameter> parameters = new ArrayList<>();

  final boolean[] logarithmic;
  private final double[] lastPoint;
  private final double[] theta;
  private final boolean grouped;

  /** Takes the number of elements of each parameter. */
  Chart(Distribution law, int[] sizes) {
    this.law = law;
    this.sizes = sizes;
    for (int g = 0; g < sizes.length; g++) {
      parameters.addAll(Collections.nCopies(sizes[g], law.parameters().get(g)));
    }
    logarithmic = new boolean[parameters.size()];
    for (int i = 0; i < logarithmic.length; i++) {
      logarithmic[i] = parameters.get(i).isLogarithmic();
    }
    grouped = parameters.stream().anyMatch(parameter -> !(parameter.link() instanceof ScalarLink));
    theta = new double[logarithmic.length];
    lastPoint = new double[logarithmic.length];
    Arrays.fill(lastPoint, Double.NaN);
  }

  static Chart univariate(Distribution law) {
    int[] ones = new int[law.parameters().size()];
    Arrays.fill(ones, 1);
    return new Chart(law, ones);
  }

  int size() {
    return theta.length;
  }

  /** Returns the natural parameters, valid until the next call. */
  double[] natural(double[] point) {
    for (int i = 0; i < theta.length; i++) {
      if (point[i] != lastPoint[i]) {
        lastPoint[i] = point[i];
        theta[i] = logarithmic[i] ? Math.exp(point[i]) : point[i];
      }
    }
    for (int g = 0, from = 0; grouped && g < sizes.length; from += sizes[g++]) {
      if (!(parameters.get(from).link() instanceof ScalarLink)) {
        parameters.get(from).link().map(point, theta, from, sizes[g]);
      }
    }
    return theta;
  }

  /** Returns the kernel coordinates of a law whose links are all scalar. */
  double[] point(double[] natural) {
    double[] point = natural.clone();
    Arrays.setAll(point, i -> logarithmic[i] ? Math.log(natural[i]) : natural[i]);
    return point;
  }

  /** Returns the derivative of a natural parameter in its coordinate. */
  double slope(int element, double[] natural) {
    return logarithmic[element] ? natural[element] : 1;
  }

  boolean isValid(double[] natural) {
    for (int i = 0; i < natural.length; i++) {
      if (!parameters.get(i).range().contains(natural[i])) {
        return false;
      }
    }
    return law.violation(natural).isEmpty();
  }

  /** Returns a coordinate's natural unit, or infinity for one in the data's units. */
  double unit(int element, double coordinate) {
    Parameter parameter = parameters.get(element);
    if (logarithmic[element] || !(parameter.link() instanceof ScalarLink)) {
      return 1;
    }
    return Math.min(coordinate - parameter.range().lower(), parameter.range().upper() - coordinate);
  }
}
