package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * {@code gamma}: the gamma law on the positive numbers, with scale θ and shape k. Its mean is kθ.
 *
 * <pre>p(y) = y^(k − 1) exp(−y/θ) / (Γ(k) θ^k)</pre>
 *
 * <p>See Johnson, Kotz and Balakrishnan (1994), Continuous Univariate Distributions, chapter 17.
 */
public final class Gamma extends Law {
  /** Makes the law. */
  public Gamma() {
    super(
        "gamma",
        "Gamma",
        Support.POSITIVE,
        Parameter.positive("scale", "mean over shape").varying(),
        Parameter.positive("shape", "shape"));
  }

  @Override
  public double cdf(double y, double[] theta) {
    return y <= 0 ? 0 : RegularizedGamma.P.value(theta[1], y / theta[0]);
  }

  @Override
  public double quantile(double level, double[] theta) {
    return theta[0] * GammaDistribution.of(theta[1], 1).inverseCumulativeProbability(level);
  }

  @Override
  public double shortfall(double level, double[] theta) {
    double shape = theta[1];
    return theta[0]
        * shape
        * RegularizedGamma.P.value(shape + 1, quantile(level, theta) / theta[0])
        / level;
  }

  @Override
  public double sample(RandomGenerator random, double[] theta) {
    // Under a tiny shape a draw can round to 0, which is outside the support.
    return Math.max(Double.MIN_NORMAL, theta[0] * Draws.gamma(random, theta[1]));
  }

  @Override
  public Moments moments(double[] theta) {
    double mean = theta[0] * theta[1];
    return new Moments(mean, mean * theta[0], 2 / Math.sqrt(theta[1]), 3 + 6 / theta[1]);
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double scale = statistics.variance() / statistics.mean();
    return new double[] {scale, statistics.mean() / scale};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new GammaKernel();
  }

  /** In log θ and log k, through the ratio of y to the mean, so that a large k cancels nothing. */
  private static final class GammaKernel implements Kernel {
    private final LogShape shape = new LogShape();
    private double ratio;

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      double k = shape.at(point[1]);
      ratio = y[0] / k * Math.exp(-point[0]);
      double logY = Math.log(y[0]);
      double logRatio = ratio >= Double.MIN_NORMAL ? Math.log(ratio) : logY - point[0] - point[1];
      score[0] = k * (ratio - 1);
      score[1] = k * (logRatio + shape.stirling.digammaGap());
      return k * (logRatio - (ratio - 1))
          + 0.5 * point[1]
          - Logs.ROOT_TWO_PI
          - shape.stirling.value
          - logY;
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      double k = shape.at(point[1]);
      Pairs.multiply(-k * ratio, -k, score[1] - shapeInformation(k), direction, product);
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      double k = shape.at(point[1]);
      Pairs.write(k, k, shapeInformation(k), information);
    }

    private double shapeInformation(double k) {
      return k + k * k * shape.stirling.trigammaGap();
    }
  }
}
