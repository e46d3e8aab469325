package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * {@code poi}: the Poisson law on 0, 1, 2 and so on, with intensity λ.
 *
 * <pre>p(y) = λ^y exp(−λ) / y!</pre>
 *
 * <p>See Johnson, Kemp and Kotz (2005), Univariate Discrete Distributions, chapter 4.
 */
public final class Poisson extends DiscreteLaw {
  /** Makes the law. */
  public Poisson() {
    super("poi", "Poisson", Support.COUNTS, Parameter.positive("location", "intensity").varying());
  }

  @Override
  double cumulative(double k, double[] theta) {
    return Counts.atMost(k, theta[0]);
  }

  @Override
  double deficit(double k, double[] theta) {
    return theta[0] * Math.exp(Counts.logMass(k, theta[0]));
  }

  @Override
  public double sample(RandomGenerator random, double[] theta) {
    return Draws.poisson(random, theta[0]);
  }

  @Override
  public Moments moments(double[] theta) {
    return new Moments(theta[0], theta[0], 1 / Math.sqrt(theta[0]), 3 + 1 / theta[0]);
  }

  @Override
  public double[] start(double[] sample) {
    return new double[] {new Sample(sample).mean()};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new PoissonKernel();
  }

  /** In log λ. */
  private static final class PoissonKernel implements Kernel {
    private final LastExp intensity = new LastExp();

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      double mean = intensity.of(point[0]);
      score[0] = y[0] - mean;
      return Counts.logMass(y[0], mean, point[0]);
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      product[0] = -intensity.of(point[0]) * direction[0];
      return evaluate(y, point, score);
    }

    @Override
    public void information(double[] point, double[] information) {
      information[0] = intensity.of(point[0]);
    }
  }
}
