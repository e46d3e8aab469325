package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;

/**
 * {@code gengamma}: the generalised gamma law of Stacy (1962) on the positive numbers, with scale
 * σ, shape k and second shape p, under which (Y/σ)^p is gamma with shape k. It is the gamma law at
 * p = 1 and the Weibull law at k = 1.
 *
 * <pre>p(y) = p y^(kp − 1) exp(−(y/σ)^p) / (Γ(k) σ^(kp))</pre>
 */
public final class GeneralisedGamma extends LogScaleLaw {
  /** Makes the law. */
  public GeneralisedGamma() {
    super(
        "gengamma",
        "Generalised gamma",
        Parameter.positive("scale", "σ in the density ∝ y^(kp − 1) exp(−(y/σ)^p)").varying(),
        Parameter.positive("shape", "gamma shape k of (y/σ)^p, 1 if Weibull"),
        Parameter.positive("shape2", "power p, 1 if gamma"));
  }

  @Override
  double cumulative(double logY, double[] theta) {
    return new GammaLogarithm(theta[1]).below(theta[2] * (logY - Math.log(theta[0])));
  }

  @Override
  double logQuantile(double level, double[] theta) {
    return Math.log(theta[0]) + new GammaLogarithm(theta[1]).inverseBelow(level) / theta[2];
  }

  @Override
  double logDraw(RandomGenerator random, double[] theta) {
    return Math.log(theta[0]) + new GammaLogarithm(theta[1]).draw(random) / theta[2];
  }

  @Override
  double logUnit(double[] theta) {
    return Math.log(theta[0]) + Math.log(theta[1]) / theta[2];
  }

  @Override
  double logMoment(int order, double[] theta) {
    return Polygamma.logRatio(theta[1], order / theta[2]);
  }

  @Override
  public double shortfall(double level, double[] theta) {
    double u = new GammaLogarithm(theta[1]).inverseBelow(level);
    return shortfallOfShare(new GammaLogarithm(theta[1] + 1 / theta[2]).below(u), level, theta);
  }

  @Override
  double[] startFromLogs(double mean, double variance) {
    double[] weibull = Weibull.matchLogs(mean, variance);
    return new double[] {weibull[0], 1, weibull[1]};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new StacyKernel();
  }

  /** Here h(u) = ku − exp u − log Γ(k), through u − log k so that a large k cancels little. */
  private static final class StacyKernel extends PowerKernel {
    private final LogShape shape = new LogShape();
    private final Polygamma next = new Polygamma();

    StacyKernel() {
      super(2, 1);
    }

    @Override
    double standard(double u, double logIndex) {
      double k = shape.at(logIndex);
      double centred = u - logIndex;
      double ratio = Math.exp(centred);
      slope = k * (1 - ratio);
      curvature = -k * ratio;
      byIndex = k * (centred + shape.stirling.digammaGap());
      cross = k;
      indexCurvature = byIndex - k - k * k * shape.stirling.trigammaGap();
      return k * (centred - (ratio - 1)) + 0.5 * logIndex - Logs.ROOT_TWO_PI - shape.stirling.value;
    }

    /** With the weight exp u, the shape becomes k + 1. */
    @Override
    void expect(double logIndex) {
      double k = shape.at(logIndex);
      next.at(k + 1);
      weigh(k, next.digamma, next.trigamma);
      meanCross = k;
      meanCrossTimesU = k * next.digamma - 1;
      indexInformation = 1 + k * k * next.trigamma;
    }
  }
}
