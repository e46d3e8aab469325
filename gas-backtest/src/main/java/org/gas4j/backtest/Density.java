package org.gas4j.backtest;

import java.util.List;
import org.gas4j.Law;
import org.gas4j.Predictive;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;
import org.gas4j.api.UnivariateDistribution;

/** A law's density at many points, through its kernel, which keeps the normalising constant. */
final class Density {
  private final List<Parameter> parameters;
  private final Kernel kernel;
  private final double[] y = new double[1];
  private final double[] score;
  private double[] point = new double[0];

  Density(Law law) {
    parameters = law.parameters();
    kernel = ((UnivariateDistribution) law.distribution()).kernel(new boolean[parameters.size()]);
    score = new double[parameters.size()];
  }

  void set(Predictive predictive) {
    point = predictive.parameterValues();
    for (int i = 0; i < point.length; i++) {
      point[i] = parameters.get(i).isLogarithmic() ? Math.log(point[i]) : point[i];
    }
  }

  double at(double value) {
    y[0] = value;
    return Math.exp(kernel.evaluate(y, point, score));
  }
}
