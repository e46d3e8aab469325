package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;

/**
 * The kernel of a {@link ZeroInflatedLaw}, in the coordinates of its counts and then π. The kernel
 * of the counts works on the front of the same arrays.
 */
final class ZeroInflatedKernel implements Kernel {
  private static final double[] ZERO = {0};

  private final Kernel counts;
  private final int last;
  private final double[] zeroScore;
  private final double[] countInformation;

  private double inflation = Double.NaN;
  private double logRest;

  // The counts' probabilities of zero and of more, and the whole law's of zero.
  private double countZero;
  private double countPositive;
  private double zero;

  ZeroInflatedKernel(Kernel counts, int last) {
    this.counts = counts;
    this.last = last;
    zeroScore = new double[last];
    countInformation = new double[last * last];
  }

  @Override
  public double evaluate(double[] y, double[] point, double[] score) {
    double logMass = counts.evaluate(y, point, score);
    if (y[0] != 0) {
      return positive(logMass, point[last], score);
    }
    mix(logMass, point[last]);
    return zero(point[last], score);
  }

  @Override
  public double differentiate(
      double[] y, double[] point, double[] direction, double[] score, double[] product) {
    double logMass = counts.differentiate(y, point, direction, score, product);
    double pi = point[last];
    if (y[0] != 0) {
      product[last] = -direction[last] / ((1 - pi) * (1 - pi));
      return positive(logMass, pi, score);
    }
    mix(logMass, pi);
    double step = 0;
    for (int i = 0; i < last; i++) {
      step += score[i] * direction[i];
    }
    double ratio = countZero / zero;
    double share = (1 - pi) * ratio;
    double shareChange = (share * pi * step - ratio * direction[last]) / zero;
    for (int i = 0; i < last; i++) {
      product[i] = share * product[i] + shareChange * score[i];
    }
    product[last] = -(ratio * step + countPositive * countPositive / zero * direction[last]) / zero;
    return zero(pi, score);
  }

  @Override
  public void information(double[] point, double[] information) {
    double pi = point[last];
    mix(counts.evaluate(ZERO, point, zeroScore), pi);
    counts.information(point, countInformation);
    int size = last + 1;
    for (int i = 0; i < last; i++) {
      double withInflation = zeroScore[i] * countZero / zero;
      for (int j = 0; j < last; j++) {
        information[i * size + j] =
            (1 - pi) * (countInformation[i * last + j] - pi * withInflation * zeroScore[j]);
      }
      information[i * size + last] = withInflation;
      information[last * size + i] = withInflation;
    }
    information[last * size + last] = countPositive / (zero * (1 - pi));
  }

  private double positive(double logMass, double pi, double[] score) {
    if (pi != inflation) {
      inflation = pi;
      logRest = Math.log1p(-pi);
    }
    score[last] = -1 / (1 - pi);
    return logRest + logMass;
  }

  /** The counts' score matters as far as the zero is likely to be theirs. */
  private double zero(double pi, double[] score) {
    double share = (1 - pi) * countZero / zero;
    for (int i = 0; i < last; i++) {
      score[i] *= share;
    }
    score[last] = countPositive / zero;
    return zero < 0.9 ? Math.log(zero) : Math.log1p((pi - 1) * countPositive);
  }

  private void mix(double logCountZero, double pi) {
    countZero = Math.exp(logCountZero);
    countPositive = countZero < 0.9 ? 1 - countZero : -Math.expm1(logCountZero);
    zero = pi + (1 - pi) * countZero;
  }
}
