package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * {@code negbin}: the negative binomial law on 0, 1, 2 and so on, with mean μ and dispersion δ. Its
 * variance is μ + δμ², and it tends to the Poisson law as δ → 0.
 *
 * <pre>p(y) = Γ(y + 1/δ) / (Γ(1/δ) y!) · (δμ)^y / (1 + δμ)^(y + 1/δ)</pre>
 *
 * <p>This is the NB2 form of Cameron and Trivedi (1986).
 */
public final class NegativeBinomial extends DiscreteLaw {
  /** Below this δμ, one correction to the Poisson cdf is more accurate than the beta integral. */
  private static final double NEARLY_POISSON = 1e-7;

  /** The δμ to start from where the sample is not overdispersed. */
  private static final double LEAST_START_EXCESS = 0.05;

  /** Makes the law. */
  public NegativeBinomial() {
    super(
        "negbin",
        "Negative binomial",
        Support.COUNTS,
        Parameter.positive("location", "mean").varying(),
        Parameter.positive("scale", "dispersion"));
  }

  @Override
  double cumulative(double k, double[] theta) {
    double mean = theta[0];
    double excess = mean * theta[1];
    if (excess < NEARLY_POISSON) {
      return Counts.atMost(k, mean) + excess / 2 * Math.exp(Counts.logMass(k, mean)) * (mean - k);
    }
    // Pass the smaller of x and 1 − x, which has all its digits.
    return excess < 1
        ? RegularizedBeta.complement(excess / (1 + excess), k + 1, 1 / theta[1])
        : RegularizedBeta.value(1 / (1 + excess), 1 / theta[1], k + 1);
  }

  @Override
  double deficit(double k, double[] theta) {
    return theta[0] * (1 + theta[1] * k) * Math.exp(logDensity(k, theta));
  }

  @Override
  public double sample(RandomGenerator random, double[] theta) {
    return Draws.poisson(random, theta[0] * (theta[1] * Draws.gamma(random, 1 / theta[1])));
  }

  @Override
  public Moments moments(double[] theta) {
    double excess = theta[0] * theta[1];
    double variance = theta[0] * (1 + excess);
    return new Moments(
        theta[0],
        variance,
        (1 + 2 * excess) / Math.sqrt(variance),
        3 + 6 * theta[1] + 1 / variance);
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double mean = statistics.mean();
    return new double[] {
      mean, Math.max(statistics.variance() / mean - 1, LEAST_START_EXCESS) / mean
    };
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new NegativeBinomialKernel(wanted[1]);
  }

  /**
   * In log μ and log δ. With 1 + t = (1 + δy)/(1 + δμ), the probability is the Poisson one at mean
   * μ(1 + t) times factors that tend to 1 with δ, so nothing cancels as δ → 0.
   */
  private static final class NegativeBinomialKernel implements Kernel {
    private final boolean dispersionWanted;
    private final LastExp means = new LastExp();
    private final LogShape sizes = new LogShape();
    private final Stirling shifted = new Stirling();
    private final DispersionInformation dispersion = new DispersionInformation();

    NegativeBinomialKernel(boolean dispersionWanted) {
      this.dispersionWanted = dispersionWanted;
    }

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      double count = y[0];
      double mean = means.of(point[0]);
      double size = sizes.at(-point[1]);
      shifted.at(count + size);
      double t = (count - mean) / (size + mean);
      double ratio = (size + count) / (size + mean);
      double gap = size * Logs.gap(t, ratio);
      score[0] = size * t;
      score[1] = gap - 0.5 * count / (size + count) - size * (shifted.slope - sizes.stirling.slope);
      return Counts.logMass(count, mean * ratio)
          - gap
          - 0.5 * Math.log(1 + count / size)
          + (shifted.value - sizes.stirling.value);
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      double mean = means.of(point[0]);
      double size = sizes.at(-point[1]);
      double meanShare = mean / (size + mean);
      double countShare = y[0] / (size + y[0]);
      double sizeShare = size / (size + y[0]);
      double second =
          score[0] * score[0] / (size + y[0])
              - score[1]
              - countShare * (1 + sizeShare) / 2
              + size * size * (shifted.curvature - sizes.stirling.curvature);
      Pairs.multiply(
          -meanShare * (size + score[0]), -meanShare * score[0], second, direction, product);
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      double mean = means.of(point[0]);
      double size = sizes.at(-point[1]);
      Pairs.write(
          mean / (1 + mean / size),
          0,
          dispersionWanted ? dispersion.at(mean, size) : 0,
          information);
    }
  }
}
