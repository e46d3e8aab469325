package org.gas4j.dist.univariate;

import org.gas4j.api.Parameter;

/**
 * {@code zipoi}: the zero-inflated Poisson law of Lambert (1992) on 0, 1, 2 and so on, with
 * intensity λ and inflation π. Its mean is (1 − π)λ.
 *
 * <pre>p(y) = π 1{y = 0} + (1 − π) λ^y exp(−λ) / y!</pre>
 */
public final class ZeroInflatedPoisson extends ZeroInflatedLaw {
  /** Makes the law. */
  public ZeroInflatedPoisson() {
    super(
        "zipoi",
        "Zero-inflated Poisson",
        new Poisson(),
        Parameter.positive("location", "intensity of the Poisson part").varying(),
        inflation());
  }

  @Override
  public double[] start(double[] sample) {
    double inflation = startInflation(sample);
    return new double[] {new Sample(sample).mean() / (1 - inflation), inflation};
  }
}
