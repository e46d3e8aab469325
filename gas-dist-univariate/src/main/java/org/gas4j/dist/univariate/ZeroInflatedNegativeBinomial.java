package org.gas4j.dist.univariate;

import org.gas4j.api.Parameter;

/**
 * {@code zinegbin}: the zero-inflated negative binomial law on 0, 1, 2 and so on, with location μ,
 * dispersion δ and inflation π. Its mean is (1 − π)μ.
 *
 * <pre>p(y) = π 1{y = 0} + (1 − π) q(y)</pre>
 *
 * <p>Here q is the {@link NegativeBinomial} law of mean μ and variance μ + δμ². See Greene (1994).
 */
public final class ZeroInflatedNegativeBinomial extends ZeroInflatedLaw {
  /** The δμ to start from where the zeros explain all the overdispersion. */
  private static final double LEAST_START_EXCESS = 0.05;

  /** Makes the law. */
  public ZeroInflatedNegativeBinomial() {
    super(
        "zinegbin",
        "Zero-inflated negative binomial",
        new NegativeBinomial(),
        Parameter.positive("location", "mean μ of the negative binomial part").varying(),
        Parameter.positive("scale", "dispersion δ of that part, whose variance is μ + δμ²"),
        inflation());
  }

  /** The variance over the mean is 1 + δμ + πμ. */
  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double inflation = startInflation(sample);
    double location = statistics.mean() / (1 - inflation);
    double excess = statistics.variance() / statistics.mean() - 1 - inflation * location;
    return new double[] {location, Math.max(excess, LEAST_START_EXCESS) / location, inflation};
  }
}
