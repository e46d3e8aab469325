package org.gas4j.backtest;

import java.util.Arrays;
import org.gas4j.Law;
import org.gas4j.api.Kernel;
import org.gas4j.api.UnivariateDistribution;

/** The GARCH(1,1) log-likelihood, with its exact gradient carried forward through the variance. */
final class GarchLikelihood implements BaselineProblem.Likelihood {
  // The coefficients' places; the law's shapes follow in its own order.
  static final int ALPHA = 0;
  static final int BETA = 1;
  static final int MU = 2;
  static final int OMEGA = 3;
  static final int SHAPES = 4;

  private final double[] data;
  private final Kernel kernel;
  private final boolean student;
  private final double power;
  private final int size;

  GarchLikelihood(Law law, double[] data) {
    this.data = data;
    size = law.parameters().size();
    boolean[] wanted = new boolean[size];
    Arrays.fill(wanted, true);
    kernel = ((UnivariateDistribution) law.distribution()).kernel(wanted);
    student = law.name().equals("std");
    power = isSquared(law) ? 1 : 0.5;
  }

  private static boolean isSquared(Law law) {
    return law.name().equals("std") || law.name().equals("norm");
  }

  /** Returns the law's natural parameters that give the variance h. */
  static double[] parameters(Law law, double[] coefficients, double h) {
    double[] theta = Arrays.copyOfRange(coefficients, MU, coefficients.length);
    theta[1] =
        law.name().equals("std") ? h * (1 - 2 / theta[2]) : isSquared(law) ? h : Math.sqrt(h);
    return theta;
  }

  /** Returns the mean of a power of the residuals. */
  static double meanResidual(double[] data, double mu, boolean squared) {
    double sum = 0;
    int count = 0;
    for (double value : data) {
      if (!Double.isNaN(value)) {
        sum += squared ? (value - mu) * (value - mu) : value - mu;
        count++;
      }
    }
    return sum / count;
  }

  /** Returns the next variance; a missing observation counts as its expected square. */
  static double step(double[] coefficients, double h, double y) {
    double e = y - coefficients[MU];
    return coefficients[OMEGA]
        + coefficients[ALPHA] * (Double.isNaN(y) ? h : e * e)
        + coefficients[BETA] * h;
  }

  @Override
  public double value(double[] coefficients, Tally tally) {
    double alpha = coefficients[ALPHA];
    double mu = coefficients[MU];
    double[] point = Arrays.copyOfRange(coefficients, MU, coefficients.length);
    double offset = student ? Math.log(1 - 2 / point[2]) : 0;
    double offsetByShape = student ? 2 / (point[2] * (point[2] - 2)) : 0;
    double h = meanResidual(data, mu, true);
    double[] dh = new double[SHAPES];
    dh[MU] = -2 * meanResidual(data, mu, false);
    double[] y = new double[1];
    double[] score = new double[size];
    double[] row = new double[coefficients.length];
    double sum = 0;
    for (double value : data) {
      boolean missing = Double.isNaN(value);
      if (!missing) {
        y[0] = value;
        point[1] = power * Math.log(h) + offset;
        sum += kernel.evaluate(y, point, score);
        double byVariance = score[1] * power / h;
        for (int i = 0; i < SHAPES; i++) {
          row[i] = byVariance * dh[i];
        }
        row[MU] += score[0];
        for (int i = 2; i < size; i++) {
          row[MU + i] = score[i] + offsetByShape * score[1];
        }
        tally.add(row);
      }
      double memory = coefficients[BETA] + (missing ? alpha : 0);
      double e = missing ? 0 : value - mu;
      dh[ALPHA] = memory * dh[ALPHA] + (missing ? h : e * e);
      dh[BETA] = memory * dh[BETA] + h;
      dh[MU] = memory * dh[MU] - 2 * alpha * e;
      dh[OMEGA] = memory * dh[OMEGA] + 1;
      h = step(coefficients, h, value);
    }
    return sum;
  }
}
