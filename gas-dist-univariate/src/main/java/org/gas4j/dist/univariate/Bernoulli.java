package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.Support;

/**
 * {@code ber}: the Bernoulli law on 0 and 1, with probability π of a 1.
 *
 * <pre>p(y) = π^y (1 − π)^(1 − y)</pre>
 *
 * <p>See Johnson, Kemp and Kotz (2005), Univariate Discrete Distributions, chapter 3.
 */
public final class Bernoulli extends DiscreteLaw {
  /** Makes the law. */
  public Bernoulli() {
    super(
        "ber",
        "Bernoulli",
        Support.integers(0, 1),
        Parameter.of("location", "probability of a 1", ScalarLink.logistic(0, 1)).varying());
  }

  @Override
  double cumulative(double k, double[] theta) {
    return k == 0 ? 1 - theta[0] : 1;
  }

  @Override
  double deficit(double k, double[] theta) {
    return k == 0 ? theta[0] * (1 - theta[0]) : 0;
  }

  @Override
  public double sample(RandomGenerator random, double[] theta) {
    return random.nextDouble() < theta[0] ? 1 : 0;
  }

  @Override
  public Moments moments(double[] theta) {
    double variance = theta[0] * (1 - theta[0]);
    return new Moments(
        theta[0], variance, (1 - 2 * theta[0]) / Math.sqrt(variance), 1 / variance - 3);
  }

  @Override
  public double[] start(double[] sample) {
    return new double[] {new Sample(sample).mean()};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new BernoulliKernel();
  }

  /** In π itself. */
  private static final class BernoulliKernel implements Kernel {
    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      double signedMass = point[0] + (y[0] - 1); // π for a 1, and −(1 − π) for a 0.
      score[0] = 1 / signedMass;
      return Math.log(Math.abs(signedMass));
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      product[0] = -score[0] * score[0] * direction[0];
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      information[0] = 1 / (point[0] * (1 - point[0]));
    }
  }
}
