package org.gas4j.dist.multivariate;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;
import org.gas4j.api.Projection;
import org.gas4j.api.ScalarLink;

/**
 * The multivariate Student t, with density proportional to |Σ|^(−1/2) (1 + q/ν)^(−(ν + N)/2), where
 * q = (y − μ)′ Σ⁻¹ (y − μ) and Σ = D R D. Its covariance is Σ ν/(ν − 2). Reference: Kotz and
 * Nadarajah (2004).
 */
public final class MultivariateStudentT extends Elliptical {
  private static final double START_SHAPE = 7;

  private static final List<Parameter> PARAMETERS =
      List.of(
          LOCATION,
          Parameter.positive("scale", "scale, the diagonal of D").varying(),
          CORRELATION,
          Parameter.of("shape", "degrees of freedom", ScalarLink.logistic(2.01, 50))
              .withRange(0, Double.POSITIVE_INFINITY));

  /** For the service loader. */
  public MultivariateStudentT() {}

  @Override
  public String name() {
    return "mvt";
  }

  @Override
  public String description() {
    return "multivariate Student t";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  double degreesOfFreedom(double[] theta) {
    return theta[theta.length - 1];
  }

  @Override
  double stretch(RandomGenerator random, double[] theta) {
    double half = degreesOfFreedom(theta) / 2;
    return Math.sqrt(
        half / AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, half, 1).sample());
  }

  @Override
  public double[] start(double[][] sample, List<String> columns) {
    return new SampleMoments(sample)
        .ellipticalStart(columns, Math.sqrt(1 - 2 / START_SHAPE), START_SHAPE);
  }

  @Override
  public Optional<Projection> project(double[] weights, double[] theta) {
    return Optional.of(
        Projection.of(
            "std",
            portfolioLocation(weights, theta),
            portfolioSquaredScale(weights, theta),
            degreesOfFreedom(theta)));
  }

  @Override
  public Kernel kernel(int dimension, boolean[] wanted) {
    return new EllipticalKernel(dimension, true);
  }
}
