package org.gas4j.dist.univariate;

import java.util.Arrays;
import java.util.List;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.Support;
import org.gas4j.api.UnivariateDistribution;

/**
 * A law whose density, score and information are written once, in its {@link Kernel}; the methods
 * in natural parameters follow by the chain rule.
 */
abstract class Law implements UnivariateDistribution {
  private final String name;
  private final String description;
  private final Support support;
  private final List<Parameter> parameters;

  Law(String name, String description, Support support, Parameter... parameters) {
    this.name = name;
    this.description = description;
    this.support = support;
    this.parameters = List.of(parameters);
  }

  /** Returns a parameter ν of a law that exists for every ν above {@code least}. */
  static Parameter degreesOfFreedom(String label, String meaning, double least) {
    return Parameter.of(label, meaning, ScalarLink.logistic(2.01, 50))
        .withRange(least, Double.POSITIVE_INFINITY);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Support support() {
    return support;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public abstract Kernel kernel(boolean[] wanted);

  @Override
  public final double logDensity(double y, double[] theta) {
    return kernel(new boolean[theta.length])
        .evaluate(new double[] {y}, point(theta), new double[theta.length]);
  }

  @Override
  public final double[] score(double y, double[] theta) {
    double[] score = new double[theta.length];
    fullKernel().evaluate(new double[] {y}, point(theta), score);
    for (int i = 0; i < score.length; i++) {
      score[i] /= slope(theta, i);
    }
    return score;
  }

  @Override
  public final double[][] information(double[] theta) {
    int size = theta.length;
    double[] flat = new double[size * size];
    fullKernel().information(point(theta), flat);
    double[][] information = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        information[i][j] = flat[i * size + j] / slope(theta, i) / slope(theta, j);
        information[j][i] = information[i][j];
      }
    }
    return information;
  }

  private Kernel fullKernel() {
    boolean[] wanted = new boolean[parameters.size()];
    Arrays.fill(wanted, true);
    return kernel(wanted);
  }

  private double[] point(double[] theta) {
    double[] point = new double[theta.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = parameters.get(i).isLogarithmic() ? Math.log(theta[i]) : theta[i];
    }
    return point;
  }

  /** Returns the derivative of a natural parameter in its kernel coordinate. */
  private double slope(double[] theta, int index) {
    return parameters.get(index).isLogarithmic() ? theta[index] : 1;
  }
}
