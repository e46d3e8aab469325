package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;

/**
 * {@code sstd}: the skew Student t law of Fernández and Steel (1998) on the real line, standardised
 * to mean μ and standard deviation σ, with ν &gt; 2 degrees of freedom. It is symmetric at ξ = 1
 * and leans left for ξ &lt; 1.
 *
 * <pre>p(y) = 2s / (σ(ξ + 1/ξ)) · g(w ξ^(−sign w)),   w = s(y − μ)/σ + m</pre>
 *
 * <p>Here g is the Student density of unit variance, and m and s are those of {@link
 * Standardisation}.
 */
public final class SkewStudent extends TwoPieceLaw {
  /** Makes the law. */
  public SkewStudent() {
    super(
        "sstd",
        "Skew Student t",
        Parameter.real("location", "mean"),
        Parameter.positive("scale", "standard deviation").varying(),
        Standardisation.skewness(),
        degreesOfFreedom("shape", "degrees of freedom", 2));
  }

  @Override
  TwoPiece pieces(double[] theta) {
    return Standardisation.pieces(theta, StandardStudent.of(theta[3]));
  }

  @Override
  public Moments moments(double[] theta) {
    return Standardisation.moments(theta, StandardStudent.of(theta[3]));
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double centre = statistics.median();
    double nu = statistics.degreesOfFreedom();
    double scale = statistics.scale(centre, StandardStudent.of(nu));
    return new double[] {centre, scale * Math.sqrt(nu / (nu - 2)), 1, nu};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new SkewedKernel(wanted);
  }
}
