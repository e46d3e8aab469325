package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;

/**
 * {@code weibull}: the Weibull law on the positive numbers, with scale σ and shape p. Its mean is σ
 * Γ(1 + 1/p), and at p = 1 it is exponential.
 *
 * <pre>P(Y &gt; y) = exp(−(y/σ)^p)</pre>
 *
 * <p>See Johnson, Kotz and Balakrishnan (1994), Continuous Univariate Distributions, chapter 21.
 */
public final class Weibull extends LogScaleLaw {
  /** Makes the law. */
  public Weibull() {
    super(
        "weibull",
        "Weibull",
        Parameter.positive("scale", "σ in the survival function exp(−(y/σ)^p)").varying(),
        Parameter.positive("shape", "power p, 1 if exponential"));
  }

  /** Returns the σ and p under which log Y has this mean and variance. */
  static double[] matchLogs(double mean, double variance) {
    double power = Math.PI / Math.sqrt(6 * variance);
    return new double[] {Math.exp(mean + Polygamma.EULER / power), power};
  }

  @Override
  double cumulative(double logY, double[] theta) {
    return -Math.expm1(-Math.exp(theta[1] * (logY - logUnit(theta))));
  }

  @Override
  double logQuantile(double level, double[] theta) {
    return logUnit(theta) + Math.log(-Math.log1p(-level)) / theta[1];
  }

  @Override
  double logDraw(RandomGenerator random, double[] theta) {
    return logUnit(theta) + Math.log(random.nextExponential()) / theta[1];
  }

  @Override
  double logUnit(double[] theta) {
    return Math.log(theta[0]);
  }

  @Override
  double logMoment(int order, double[] theta) {
    return LogGamma.value(1 + order / theta[1]);
  }

  @Override
  public double shortfall(double level, double[] theta) {
    double share = new GammaLogarithm(1 + 1 / theta[1]).below(Math.log(-Math.log1p(-level)));
    return shortfallOfShare(share, level, theta);
  }

  @Override
  double[] startFromLogs(double mean, double variance) {
    return matchLogs(mean, variance);
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new WeibullKernel();
  }

  /** Here h(u) = u − exp u. */
  private static final class WeibullKernel extends PowerKernel {
    WeibullKernel() {
      super(1, NO_INDEX);
    }

    @Override
    double standard(double u, double logIndex) {
      curvature = -Math.exp(u);
      slope = 1 + curvature;
      return u + curvature;
    }

    @Override
    void expect(double logIndex) {
      weigh(1, Polygamma.DIGAMMA_OF_TWO, Polygamma.TRIGAMMA_OF_TWO);
    }
  }
}
