package org.gas4j.internal.estimate;

import java.util.Arrays;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Likelihood;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.search.Fold;
import org.gas4j.internal.search.Problem;

/** The negative log-likelihood of a score-driven model, in the search's coordinates. */
final class GasProblem implements Problem {
  final Coordinates coordinates;
  final Sample sample;
  private final Likelihood likelihood;

  GasProblem(Coordinates coordinates, Sample sample) {
    this.coordinates = coordinates;
    this.sample = sample;
    likelihood = Likelihood.of(coordinates.structure, sample);
  }

  @Override
  public Fold fold(int coordinate) {
    return coordinates.fold(coordinate);
  }

  @Override
  public double value(double[] point) {
    Dynamics dynamics = coordinates.dynamics(point);
    return isAdmissible(dynamics) ? -likelihood.value(dynamics) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double value(double[] point, double[] gradient) {
    Dynamics dynamics = coordinates.dynamics(point);
    double[] byCoefficient = new double[dynamics.coefficients().length];
    double value =
        isAdmissible(dynamics)
            ? likelihood.value(dynamics, byCoefficient)
            : Double.NEGATIVE_INFINITY;
    coordinates.pullBack(point, dynamics, byCoefficient, gradient);
    double sum = value;
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] = -gradient[j];
      sum += gradient[j] * gradient[j];
    }
    if (Double.isFinite(sum)) {
      return -value;
    }
    Arrays.fill(gradient, 0);
    return Double.POSITIVE_INFINITY;
  }

  private static boolean isAdmissible(Dynamics dynamics) {
    double sum = 0;
    for (double coefficient : dynamics.coefficients()) {
      sum += coefficient;
    }
    return Double.isFinite(sum) && dynamics.unstableBlock() < 0;
  }

  double growthRate(double[] point) {
    return likelihood.growthRate(coordinates.dynamics(point));
  }
}
