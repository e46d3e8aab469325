package org.gas4j.dist.multivariate;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;
import org.gas4j.api.Projection;

/**
 * The multivariate normal law, with density (2π)^(−N/2) |Σ|^(−1/2) exp(−q/2), where q = (y − μ)′
 * Σ⁻¹ (y − μ) and Σ = D R D is the covariance.
 */
public final class MultivariateNormal extends Elliptical {
  private static final List<Parameter> PARAMETERS =
      List.of(LOCATION, Parameter.positive("scale", "standard deviation").varying(), CORRELATION);

  /** For the service loader. */
  public MultivariateNormal() {}

  @Override
  public String name() {
    return "mvnorm";
  }

  @Override
  public String description() {
    return "multivariate normal";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  double degreesOfFreedom(double[] theta) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  double stretch(RandomGenerator random, double[] theta) {
    return 1;
  }

  @Override
  public double[] start(double[][] sample, List<String> columns) {
    return new SampleMoments(sample).ellipticalStart(columns, 1);
  }

  @Override
  public Optional<Projection> project(double[] weights, double[] theta) {
    return Optional.of(
        Projection.of(
            "norm", portfolioLocation(weights, theta), portfolioSquaredScale(weights, theta)));
  }

  @Override
  public Kernel kernel(int dimension, boolean[] wanted) {
    return new EllipticalKernel(dimension, false);
  }
}
