package org.gas4j.dist.univariate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.Support;

/**
 * A law that gives zero with probability π, and otherwise a count from another law. Its parameters
 * are that law's, which start with its mean, and then π.
 */
abstract class ZeroInflatedLaw extends DiscreteLaw {
  /** The π to start from where the sample has no excess of zeros. */
  private static final double LEAST_START_INFLATION = 0.02;

  private final DiscreteLaw counts;
  private final int last;

  ZeroInflatedLaw(String name, String description, DiscreteLaw counts, Parameter... parameters) {
    super(name, description, Support.COUNTS, parameters);
    this.counts = counts;
    last = parameters.length - 1;
  }

  /** Returns the parameter π. */
  static Parameter inflation() {
    return Parameter.of("inflation", "probability of an extra zero", ScalarLink.logistic(0, 1));
  }

  /** Returns a rough π: the share of zeros beyond a Poisson law's at the mean of the rest. */
  static double startInflation(double[] sample) {
    double[] positive = Arrays.stream(sample).filter(y -> y > 0).toArray();
    double share = positive.length / (double) sample.length;
    return Math.max(1 + share / Math.expm1(-new Sample(positive).mean()), LEAST_START_INFLATION);
  }

  @Override
  final double cumulative(double k, double[] theta) {
    return theta[last] + (1 - theta[last]) * counts.cumulative(k, inner(theta));
  }

  @Override
  final double deficit(double k, double[] theta) {
    double[] inner = inner(theta);
    double shift = theta[last] * theta[0] * (1 - counts.cumulative(k, inner));
    return (1 - theta[last]) * (counts.deficit(k, inner) + shift);
  }

  @Override
  public final double sample(RandomGenerator random, double[] theta) {
    return random.nextDouble() < theta[last] ? 0 : counts.sample(random, inner(theta));
  }

  /** Mixes the moments of the two parts about the common mean, in the counts' standard units. */
  @Override
  public final Moments moments(double[] theta) {
    Moments inner = counts.moments(inner(theta));
    double inflation = theta[last];
    double rest = 1 - inflation;
    double mean = inner.mean() / Math.sqrt(inner.variance());
    double up = inflation * mean;
    double down = rest * mean;
    double second = rest + up * down;
    double third = rest * (inner.skewness() + up * (3 + up * up - down * down));
    double fourth =
        rest * (inner.kurtosis() + up * (4 * inner.skewness() + up * (6 + up * up)))
            + inflation * Math.pow(down, 4);
    return new Moments(
        rest * inner.mean(),
        second * inner.variance(),
        third / (second * Math.sqrt(second)),
        fourth / (second * second));
  }

  @Override
  public final Kernel kernel(boolean[] wanted) {
    return new ZeroInflatedKernel(counts.kernel(Arrays.copyOf(wanted, last)), last);
  }

  private double[] inner(double[] theta) {
    return Arrays.copyOf(theta, last);
  }
}
