package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;

/**
 * {@code ged}: the generalised error law on the real line, as in Nelson (1991), with mean μ,
 * standard deviation σ and shape ν. It is normal at ν = 2 and Laplace at ν = 1.
 *
 * <pre>p(y) = ν / (2λσ Γ(1/ν)) · exp(−|(y − μ)/(λσ)|^ν),   λ² = Γ(1/ν) / Γ(3/ν)</pre>
 *
 * <p>For ν ≤ 1 the density has a kink or cusp at y = μ, where the location's score is taken to be
 * 0. For ν ≤ ½, which the default link does not reach, the location's information is infinite.
 */
public final class GeneralisedError extends TwoPieceLaw {
  /** Makes the law. */
  public GeneralisedError() {
    super(
        "ged",
        "Generalised error",
        Parameter.real("location", "mean"),
        Parameter.positive("scale", "standard deviation").varying(),
        ExponentialPower.shape());
  }

  @Override
  TwoPiece pieces(double[] theta) {
    return TwoPiece.symmetric(theta[0], theta[1], new ExponentialPower(theta[2]));
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double nu = ExponentialPower.START_SHAPE;
    // The median is an observation, at which the curvature in the location is infinite.
    double centre = statistics.mean();
    return new double[] {centre, statistics.scale(centre, new ExponentialPower(nu)), nu};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new GeneralisedErrorKernel(wanted);
  }
}
