package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** The variates that a {@link RandomGenerator} lacks, from Commons RNG. */
final class Draws {
  /** The greatest mean that the library's Poisson sampler takes. */
  private static final double GREATEST_POISSON_MEAN = 0.5 * Integer.MAX_VALUE;

  private Draws() {}

  static double gamma(RandomGenerator random, double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, 1).sample();
  }

  static double poisson(RandomGenerator random, double mean) {
    if (mean == 0) {
      return 0;
    }
    if (mean <= GREATEST_POISSON_MEAN) {
      return PoissonSampler.of(random::nextLong, mean).sample();
    }
    // Cornish–Fisher; the error of its cdf is of the order of 1/mean.
    double z = random.nextGaussian();
    return Math.rint(mean + z * Math.sqrt(mean) + (z * z - 1) / 6);
  }
}
