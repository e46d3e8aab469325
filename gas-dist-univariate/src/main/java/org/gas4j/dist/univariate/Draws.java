package org.gas4j.dist.univariate;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Standard variates from Commons RNG, whose algorithms, unlike the JDK's, do not vary with it. */
final class Draws {
  /** The greatest mean that the library's Poisson sampler takes. */
  private static final double GREATEST_POISSON_MEAN = 0.5 * Integer.MAX_VALUE;

  private Draws() {}

  static double normal(UniformRandomProvider random) {
    return ZigguratSampler.NormalizedGaussian.of(random).sample();
  }

  static double exponential(UniformRandomProvider random) {
    return ZigguratSampler.Exponential.of(random).sample();
  }

  static double gamma(UniformRandomProvider random, double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
  }

  static double poisson(UniformRandomProvider random, double mean) {
    if (mean == 0) {
      return 0;
    }
    if (mean <= GREATEST_POISSON_MEAN) {
      return PoissonSampler.of(random, mean).sample();
    }
    // Cornish–Fisher; the error of its cdf is of the order of 1/mean.
    double z = normal(random);
    return Math.rint(mean + z * Math.sqrt(mean) + (z * z - 1) / 6);
  }
}
