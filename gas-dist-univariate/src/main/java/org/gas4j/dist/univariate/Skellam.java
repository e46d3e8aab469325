package org.gas4j.dist.univariate;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * {@code skellam}: the law of Skellam (1946) on all integers, with mean μ and variance v &gt; |μ|.
 * It is that of the difference of two Poisson counts with rates λ₁ = (v + μ)/2 and λ₂ = (v − μ)/2.
 *
 * <pre>p(y) = exp(−v) (λ₁/λ₂)^(y/2) I_|y|(2√(λ₁λ₂))</pre>
 *
 * <p>Here I is the modified Bessel function of the first kind.
 */
public final class Skellam extends DiscreteLaw {
  /** The least v/|μ| to start from, since a sample may be underdispersed. */
  private static final double LEAST_START_RATIO = 1.1;

  /** Makes the law. */
  public Skellam() {
    super(
        "skellam",
        "Skellam, the difference of two Poisson counts",
        Support.INTEGERS,
        Parameter.real("location", "mean"),
        Parameter.positive("scale", "variance").varying());
  }

  @Override
  public Optional<String> violation(double[] theta) {
    return theta[1] > Math.abs(theta[0])
        ? Optional.empty()
        : Optional.of("the variance must exceed the absolute mean");
  }

  @Override
  double cumulative(double k, double[] theta) {
    return k < theta[0]
        ? PoissonPair.lowerTail(k, firstRate(theta), secondRate(theta))
        : 1 - PoissonPair.lowerTail(-k - 1, secondRate(theta), firstRate(theta));
  }

  /** From k p(k) = λ₁ p(k − 1) − λ₂ p(k + 1). */
  @Override
  double deficit(double k, double[] theta) {
    return firstRate(theta) * mass(k, theta) + secondRate(theta) * mass(k + 1, theta);
  }

  private static double mass(double k, double[] theta) {
    PoissonPair pair = new PoissonPair();
    pair.at(k, firstRate(theta), secondRate(theta));
    return Math.exp(pair.logMass);
  }

  @Override
  public double sample(RandomGenerator random, double[] theta) {
    return Draws.poisson(random, firstRate(theta)) - Draws.poisson(random, secondRate(theta));
  }

  private static double firstRate(double[] theta) {
    return (theta[1] + theta[0]) / 2;
  }

  private static double secondRate(double[] theta) {
    return (theta[1] - theta[0]) / 2;
  }

  @Override
  public Moments moments(double[] theta) {
    double variance = theta[1];
    return new Moments(
        theta[0], variance, theta[0] / variance / Math.sqrt(variance), 3 + 1 / variance);
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double mean = statistics.mean();
    return new double[] {mean, Math.max(statistics.variance(), LEAST_START_RATIO * Math.abs(mean))};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new SkellamKernel();
  }

  /** In μ and log v. A rate's score is the mean of its count given y, over the rate, less 1. */
  private static final class SkellamKernel implements Kernel {
    /** Up to this variance, no probability over that of zero can overflow. */
    private static final double GREATEST_RECURRED_VARIANCE = 600;

    /** How many standard deviations a sum over the counts reaches. */
    private static final int REACH = 11;

    private final LastExp variances = new LastExp();
    private final PoissonPair pair = new PoissonPair();
    private double variance;
    private double firstRate;
    private double secondRate;

    // The information last summed, and its point.
    private double summedMean = Double.NaN;
    private double summedVariance;
    private double varianceInformation;

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      if (!prepare(point)) {
        score[0] = Double.NaN;
        score[1] = Double.NaN;
        return Double.NEGATIVE_INFINITY;
      }
      pair.at(y[0], firstRate, secondRate);
      score[0] = (pair.firstMean / firstRate - pair.secondMean / secondRate) / 2;
      score[1] = variance * varianceScore(pair.firstMean, pair.secondMean);
      return pair.logMass;
    }

    private double varianceScore(double firstMean, double secondMean) {
      return ((firstMean - firstRate) / firstRate + (secondMean - secondRate) / secondRate) / 2;
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      if (Double.isNaN(score[0])) {
        Arrays.fill(product, 0, 2, Double.NaN);
        return logDensity;
      }
      double first = -pair.firstSurplus / firstRate / firstRate / 4;
      double second = -pair.secondSurplus / secondRate / secondRate / 4;
      double cross = pair.variance / firstRate / secondRate / 2;
      Pairs.multiply(
          first + second - cross,
          variance * (first - second),
          variance * variance * (first + second + cross) + score[1],
          direction,
          product);
      return logDensity;
    }

    /** One entry fixes the rest, because the natural scores obey v s_μ + μ s_v = y − μ. */
    @Override
    public void information(double[] point, double[] information) {
      double mean = point[0];
      if (!prepare(point)) {
        Arrays.fill(information, 0, 4, Double.NaN);
        return;
      }
      if (mean != summedMean || variance != summedVariance) {
        summedMean = mean;
        summedVariance = variance;
        varianceInformation =
            variance <= GREATEST_RECURRED_VARIANCE ? sumByRecurrence(mean) : sumInStrides(mean);
      }
      double cross = -mean * varianceInformation;
      Pairs.write(
          (1 - mean * cross / variance) / variance,
          cross,
          variance * variance * varianceInformation,
          information);
    }

    /**
     * Sums both tails inward by Horner's rule. The mean m(n) of the smaller count at |y| = n obeys
     * m(n) = λ₁λ₂ / (n + 1 + m(n + 1)), which forgets its start (Miller's algorithm).
     */
    private double sumByRecurrence(double mean) {
      double smaller = 0;
      double upperMass = 0;
      double lowerMass = 0;
      double upperSum = 0;
      double lowerSum = 0;
      double atZero = 0;
      for (int n = (int) (Math.abs(mean) + REACH * Math.sqrt(variance)) + 20; n >= 0; n--) {
        double inverse = 1 / (n + 1 + smaller);
        double up = firstRate * inverse; // p(n + 1) / p(n)
        double down = secondRate * inverse; // p(−n − 1) / p(−n)
        smaller = up * secondRate;
        double upper = varianceScore(smaller + n, smaller);
        double lower = varianceScore(smaller, smaller + n);
        atZero = upper * upper;
        upperSum = atZero + up * upperSum;
        lowerSum = lower * lower + down * lowerSum;
        upperMass = 1 + up * upperMass;
        lowerMass = 1 + down * lowerMass;
      }
      return (upperSum + lowerSum - atZero) / (upperMass + lowerMass - 1);
    }

    /** The trapezoid rule of {@link PoissonPair}, over y. */
    private double sumInStrides(double mean) {
      double stride = Math.floor(Math.sqrt(variance) / 2);
      double sum = 0;
      for (int i = -2 * REACH; i <= 2 * REACH; i++) {
        pair.at(Math.rint(mean) + i * stride, firstRate, secondRate);
        double score = varianceScore(pair.firstMean, pair.secondMean);
        sum += Math.exp(pair.logMass) * score * score;
      }
      return sum * stride;
    }

    /** Returns whether the law exists at the point. */
    private boolean prepare(double[] point) {
      variance = variances.of(point[1]);
      firstRate = (variance + point[0]) / 2;
      secondRate = (variance - point[0]) / 2;
      return firstRate > 0 && secondRate > 0 && variance < Double.POSITIVE_INFINITY;
    }
  }
}
