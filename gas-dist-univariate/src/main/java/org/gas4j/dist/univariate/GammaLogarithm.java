package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The law of U = log X for a gamma X of unit scale. Under a small shape X itself underflows with a
 * probability that matters, although a root of it does not.
 */
record GammaLogarithm(double shape) {
  /** Below this u, P(U ≤ u) is exp(shape · u) / Γ(shape + 1) to the last digit. */
  private static final double POWER_TAIL = -40;

  /** Returns P(U ≤ u). */
  double below(double u) {
    return u < POWER_TAIL ? Math.exp(logPowerTail(u)) : RegularizedGamma.P.value(shape, variate(u));
  }

  /** Returns P(U > u). */
  double above(double u) {
    return u < POWER_TAIL
        ? -Math.expm1(logPowerTail(u))
        : RegularizedGamma.Q.value(shape, variate(u));
  }

  /** Returns the u with this probability below it. */
  double inverseBelow(double probability) {
    double u = inversePowerTail(Math.log(probability));
    return u < POWER_TAIL
        ? u
        : Math.log(GammaDistribution.of(shape, 1).inverseCumulativeProbability(probability));
  }

  /** Returns the u with this probability above it. */
  double inverseAbove(double probability) {
    double u = inversePowerTail(Math.log1p(-probability));
    return u < POWER_TAIL
        ? u
        : Math.log(GammaDistribution.of(shape, 1).inverseSurvivalProbability(probability));
  }

  /** Below shape 1, X is a variate of the next shape times a uniform one to the power 1/shape. */
  double draw(RandomGenerator random) {
    return shape < 1
        ? Math.log(Draws.gamma(random, shape + 1)) - random.nextExponential() / shape
        : Math.log(Draws.gamma(random, shape));
  }

  /** Returns X, kept finite for the incomplete gamma function. */
  private static double variate(double u) {
    return Math.min(Math.exp(u), Double.MAX_VALUE);
  }

  private double logPowerTail(double u) {
    return shape * u - LogGamma.value(shape + 1);
  }

  private double inversePowerTail(double logProbability) {
    return (logProbability + LogGamma.value(shape + 1)) / shape;
  }
}
