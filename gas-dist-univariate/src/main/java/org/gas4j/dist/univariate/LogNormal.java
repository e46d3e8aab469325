package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;

/**
 * {@code lognorm}: the law on the positive numbers whose logarithm is normal with mean μ and
 * variance v.
 *
 * <pre>p(y) = exp(−(log y − μ)² / 2v) / (y √(2πv))</pre>
 *
 * <p>See Johnson, Kotz and Balakrishnan (1994), Continuous Univariate Distributions, chapter 14.
 */
public final class LogNormal extends LogScaleLaw {
  private static final Normal NORMAL = new Normal();

  /** Makes the law. */
  public LogNormal() {
    super(
        "lognorm",
        "Log-normal",
        Parameter.real("location", "mean of log y"),
        Parameter.positive("scale", "variance of log y").varying());
  }

  @Override
  double cumulative(double logY, double[] theta) {
    return NORMAL.cdf(logY, theta);
  }

  @Override
  double logQuantile(double level, double[] theta) {
    return NORMAL.quantile(level, theta);
  }

  @Override
  double logDraw(RandomGenerator random, double[] theta) {
    return theta[0] + Math.sqrt(theta[1]) * random.nextGaussian();
  }

  @Override
  double logUnit(double[] theta) {
    return theta[0];
  }

  @Override
  double logMoment(int order, double[] theta) {
    return order * order * theta[1] / 2;
  }

  @Override
  public double shortfall(double level, double[] theta) {
    double share = cumulative(logQuantile(level, theta) - theta[1], theta);
    return shortfallOfShare(share, level, theta);
  }

  @Override
  public Moments moments(double[] theta) {
    double excess = Math.expm1(theta[1]);
    double w = 1 + excess;
    double mean = Math.exp(theta[0] + theta[1] / 2);
    return new Moments(
        mean, mean * excess * mean, (w + 2) * Math.sqrt(excess), w * w * (w * (w + 2) + 3) - 3);
  }

  @Override
  double[] startFromLogs(double mean, double variance) {
    return new double[] {mean, variance};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new LogKernel(NORMAL.kernel(wanted));
  }

  /** The normal kernel at log y, less the Jacobian. */
  private static final class LogKernel implements Kernel {
    private final Kernel normal;
    private final double[] logY = new double[1];

    LogKernel(Kernel normal) {
      this.normal = normal;
    }

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      logY[0] = Math.log(y[0]);
      return normal.evaluate(logY, point, score) - logY[0];
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      logY[0] = Math.log(y[0]);
      return normal.differentiate(logY, point, direction, score, product) - logY[0];
    }

    @Override
    public void information(double[] point, double[] information) {
      normal.information(point, information);
    }
  }
}
