package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;

/**
 * {@code sged}: the generalised error law skewed as by Fernández and Steel (1998), on the real
 * line, standardised to mean μ and standard deviation σ, with shape ν. It is symmetric at ξ = 1 and
 * leans left for ξ &lt; 1; at ν = 2 it is {@code snorm}.
 *
 * <pre>p(y) = 2s / (σ(ξ + 1/ξ)) · g(w ξ^(−sign w)),   w = s(y − μ)/σ + m</pre>
 *
 * <p>Here g is the {@link GeneralisedError} density of unit variance, and m and s are those of
 * {@link Standardisation}. For ν ≤ ½, which the default link does not reach, the information is
 * infinite for each parameter that moves the mode.
 */
public final class SkewGeneralisedError extends TwoPieceLaw {
  private static final GeneralisedError SYMMETRIC = new GeneralisedError();

  /** Makes the law. */
  public SkewGeneralisedError() {
    super(
        "sged",
        "Skew generalised error",
        Parameter.real("location", "mean"),
        Parameter.positive("scale", "standard deviation").varying(),
        Standardisation.skewness(),
        ExponentialPower.shape());
  }

  @Override
  TwoPiece pieces(double[] theta) {
    return Standardisation.pieces(theta, new ExponentialPower(theta[3]));
  }

  @Override
  public Moments moments(double[] theta) {
    return Standardisation.moments(theta, new ExponentialPower(theta[3]));
  }

  @Override
  public double[] start(double[] sample) {
    double[] symmetric = SYMMETRIC.start(sample);
    return new double[] {symmetric[0], symmetric[1], 1, symmetric[2]};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new GeneralisedErrorKernel(wanted);
  }
}
