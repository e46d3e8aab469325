package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * {@code beta}: the beta law strictly between 0 and 1. Its {@code scale} is β and its {@code shape}
 * is α, in that order, and its mean is α/(α + β).
 *
 * <pre>p(y) = y^(α − 1) (1 − y)^(β − 1) / B(α, β)</pre>
 *
 * <p>See Johnson, Kotz and Balakrishnan (1995), Continuous Univariate Distributions, chapter 25.
 */
public final class Beta extends Law {
  /** The least α + β to start from; data piled on both ends can round the estimate to zero. */
  private static final double LEAST_START_TOTAL = 1e-3;

  /** Makes the law. */
  public Beta() {
    super(
        "beta",
        "Beta",
        Support.UNIT_INTERVAL,
        Parameter.positive("scale", "beta, the weight towards 0").varying(),
        Parameter.positive("shape", "alpha, the weight towards 1"));
  }

  @Override
  public double cdf(double y, double[] theta) {
    return RegularizedBeta.value(Math.max(0, Math.min(y, 1)), theta[1], theta[0]);
  }

  @Override
  public double quantile(double level, double[] theta) {
    return BetaDistribution.of(theta[1], theta[0]).inverseCumulativeProbability(level);
  }

  @Override
  public double shortfall(double level, double[] theta) {
    double quantile = quantile(level, theta);
    double total = theta[0] + theta[1];
    double mean = theta[1] / total;
    if (quantile < mean / 2) {
      return mean * RegularizedBeta.value(quantile, theta[1] + 1, theta[0]) / level;
    }
    // E[mean − Y; Y ≤ q] = q(1 − q) p(q) / (α + β) keeps the digits of a narrow law.
    double deficit =
        quantile < 1
            ? quantile * (1 - quantile) * Math.exp(logDensity(quantile, theta)) / total
            : 0;
    return quantile - ((quantile - mean) * cdf(quantile, theta) + deficit) / level;
  }

  @Override
  public double sample(RandomGenerator random, double[] theta) {
    double draw = ChengBetaSampler.of(random::nextLong, theta[1], theta[0]).sample();
    // Under a tiny shape a draw can round to an end, which is outside the support.
    return Math.max(Double.MIN_NORMAL, Math.min(draw, Math.nextDown(1.0)));
  }

  @Override
  public Moments moments(double[] theta) {
    double total = theta[0] + theta[1];
    double mean = theta[1] / total;
    double rest = theta[0] / total;
    double variance = mean * rest / (total + 1);
    double skewness = 2 * (rest - mean) / ((total + 2) * Math.sqrt(variance));
    double excess = (1.5 * skewness * skewness * (total + 2) - 6) / (total + 3);
    return new Moments(mean, variance, skewness, 3 + excess);
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double mean = statistics.mean();
    double total = Math.max(mean * (1 - mean) / statistics.variance() - 1, LEAST_START_TOTAL);
    return new double[] {(1 - mean) * total, mean * total};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new BetaKernel();
  }

  /** In log β and log α, through the ratios of y and 1 − y to their means. */
  private static final class BetaKernel implements Kernel {
    private final LogShape betaShape = new LogShape();
    private final LogShape alphaShape = new LogShape();
    private final Stirling sum = new Stirling();
    private double beta;
    private double alpha;
    private double total;

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      prepare(point);
      double rest = 1 - y[0];
      double restRatio = rest * (total / beta);
      double ratio = y[0] * (total / alpha);
      // One deviation serves both ratios, so that their linear terms cancel exactly.
      double deviation = y[0] * beta - rest * alpha;
      double restGap = beta * Logs.gap(-deviation / beta, restRatio);
      double gap = alpha * Logs.gap(deviation / alpha, ratio);
      score[0] = beta * (betaShape.stirling.digammaGap() - sum.digammaGap()) - deviation - restGap;
      score[1] = alpha * (alphaShape.stirling.digammaGap() - sum.digammaGap()) + deviation - gap;
      return Math.log(Math.sqrt(alpha / total * beta) / (y[0] * rest))
          - Logs.ROOT_TWO_PI
          + (sum.value - alphaShape.stirling.value - betaShape.stirling.value)
          - gap
          - restGap;
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      Pairs.multiply(
          score[0] - own(beta, betaShape),
          -cross(),
          score[1] - own(alpha, alphaShape),
          direction,
          product);
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      prepare(point);
      Pairs.write(own(beta, betaShape), cross(), own(alpha, alphaShape), information);
    }

    /** Returns x² (ψ′(x) − ψ′(α + β)). */
    private double own(double x, LogShape shape) {
      return alpha / total * beta + x * x * (shape.stirling.trigammaGap() - sum.trigammaGap());
    }

    /** Returns −αβ ψ′(α + β). */
    private double cross() {
      return -alpha * beta * (1 / total + sum.trigammaGap());
    }

    private void prepare(double[] point) {
      beta = betaShape.at(point[0]);
      alpha = alphaShape.at(point[1]);
      total = alpha + beta;
      sum.at(total);
    }
  }
}
