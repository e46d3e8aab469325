package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * {@code exp}: the exponential law on zero and the positive numbers, with rate λ.
 *
 * <pre>p(y) = λ exp(−λy)</pre>
 *
 * <p>See Johnson, Kotz and Balakrishnan (1994), Continuous Univariate Distributions, chapter 19.
 */
public final class Exponential extends Law {
  /** Makes the law. */
  public Exponential() {
    super(
        "exp",
        "Exponential",
        Support.NON_NEGATIVE,
        Parameter.positive("location", "rate").varying());
  }

  @Override
  public double cdf(double y, double[] theta) {
    return y <= 0 ? 0 : -Math.expm1(-theta[0] * y);
  }

  @Override
  public double quantile(double level, double[] theta) {
    return -Math.log1p(-level) / theta[0];
  }

  @Override
  public double shortfall(double level, double[] theta) {
    // 1 + (1 − u) log(1 − u)/u, which as written would cancel at a small level u.
    double odds = level / (1 - level);
    return Logs.gap(odds) / odds / theta[0];
  }

  @Override
  public double sample(RandomGenerator random, double[] theta) {
    return random.nextExponential() / theta[0];
  }

  @Override
  public Moments moments(double[] theta) {
    double mean = 1 / theta[0];
    return new Moments(mean, mean * mean, 2, 9);
  }

  @Override
  public double[] start(double[] sample) {
    return new double[] {1 / new Sample(sample).mean()};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new ExponentialKernel();
  }

  /** In log λ. */
  private static final class ExponentialKernel implements Kernel {
    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      double standardised = y[0] * Math.exp(point[0]);
      score[0] = 1 - standardised;
      return point[0] - standardised;
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      product[0] = (score[0] - 1) * direction[0];
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      information[0] = 1;
    }
  }
}
