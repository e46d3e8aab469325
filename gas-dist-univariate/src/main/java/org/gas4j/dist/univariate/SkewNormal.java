package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;

/**
 * {@code snorm}: the skew normal law of Fernández and Steel (1998) on the real line, standardised
 * to mean μ and standard deviation σ. It is symmetric at ξ = 1 and leans left for ξ &lt; 1.
 *
 * <pre>p(y) = 2s / (σ(ξ + 1/ξ)) · g(w ξ^(−sign w)),   w = s(y − μ)/σ + m</pre>
 *
 * <p>Here g is the standard normal density, and m and s are those of {@link Standardisation}.
 */
public final class SkewNormal extends TwoPieceLaw {
  /** Makes the law. */
  public SkewNormal() {
    super(
        "snorm",
        "Skew normal",
        Parameter.real("location", "mean"),
        Parameter.positive("scale", "standard deviation").varying(),
        Standardisation.skewness());
  }

  @Override
  TwoPiece pieces(double[] theta) {
    return Standardisation.pieces(theta, StandardNormal.INSTANCE);
  }

  @Override
  public Moments moments(double[] theta) {
    return Standardisation.moments(theta, StandardNormal.INSTANCE);
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    return new double[] {statistics.mean(), Math.sqrt(statistics.variance()), 1};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new SkewedKernel(wanted);
  }
}
