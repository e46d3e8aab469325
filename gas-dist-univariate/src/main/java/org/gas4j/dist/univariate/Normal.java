package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;

/**
 * {@code norm}: the normal law on the real line, with mean μ and variance v.
 *
 * <pre>p(y) = exp(−(y − μ)² / 2v) / √(2πv)</pre>
 *
 * <p>See Johnson, Kotz and Balakrishnan (1994), Continuous Univariate Distributions, chapter 13.
 */
public final class Normal extends TwoPieceLaw {
  /** Makes the law. */
  public Normal() {
    super(
        "norm",
        "Normal",
        Parameter.real("location", "mean"),
        Parameter.positive("scale", "variance").varying());
  }

  @Override
  TwoPiece pieces(double[] theta) {
    return TwoPiece.symmetric(theta[0], Math.sqrt(theta[1]), StandardNormal.INSTANCE);
  }

  @Override
  public Moments moments(double[] theta) {
    return new Moments(theta[0], theta[1], 0, 3);
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    return new double[] {statistics.mean(), statistics.variance()};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new NormalKernel();
  }

  /** In μ and log v. */
  private static final class NormalKernel implements Kernel {
    private final LastExp precision = new LastExp();

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      double error = y[0] - point[0];
      double inverse = precision.of(-point[1]);
      double half = 0.5 * error * error * inverse;
      score[0] = error * inverse;
      score[1] = half - 0.5;
      return -Logs.ROOT_TWO_PI - 0.5 * point[1] - half;
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      Pairs.multiply(-precision.of(-point[1]), -score[0], -0.5 - score[1], direction, product);
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      Pairs.write(precision.of(-point[1]), 0, 0.5, information);
    }
  }
}
