package org.gas4j.dist.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * What the normal and Student t laws share: N locations, N scales (the diagonal of D) and the
 * correlations R, with scale matrix D R D.
 */
abstract class Elliptical implements MultivariateDistribution {
  static final Parameter LOCATION = Parameter.real("location", "mean");
  static final Parameter CORRELATION =
      Parameter.of("correlation", "correlation", new Correlations()).withRange(-1, 1);

  /** Returns ν, infinite for the normal law. */
  abstract double degreesOfFreedom(double[] theta);

  /** Draws the factor by which a normal vector is stretched. */
  abstract double stretch(RandomGenerator random, double[] theta);

  @Override
  public Support support() {
    return Support.REAL;
  }

  @Override
  public List<String> elements(Parameter parameter, List<String> columns) {
    if (parameter.label().equals("shape")) {
      return List.of("");
    }
    if (!parameter.label().equals(CORRELATION.label())) {
      return columns;
    }
    List<String> pairs = new ArrayList<>();
    for (int j = 0; j < columns.size(); j++) {
      for (int i = j + 1; i < columns.size(); i++) {
        pairs.add(columns.get(j) + ":" + columns.get(i));
      }
    }
    return pairs;
  }

  @Override
  public Optional<String> violation(double[] theta) {
    // Solves N (N + 3) / 2 = length; rounding down also absorbs a shape at the end.
    int n = (int) ((Math.sqrt(9 + 8.0 * theta.length) - 3) / 2 + 1e-9);
    return Correlations.findFactor(n, theta, 2 * n) == null
        ? Optional.of(Correlations.RULE)
        : Optional.empty();
  }

  @Override
  public double logDensity(double[] y, double[] theta) {
    int n = y.length;
    DMatrixRMaj factor = Correlations.factor(n, theta, 2 * n);
    double[] u = new double[n];
    Arrays.setAll(u, i -> (y[i] - theta[i]) / theta[n + i]);
    TriangularSolver_DDRM.solveL(factor.data, u, n);
    double q = 0;
    double logDeterminant = 0;
    for (int i = 0; i < n; i++) {
      q += u[i] * u[i];
      logDeterminant += Math.log(theta[n + i] * factor.get(i, i));
    }
    Radial radial = new Radial(n);
    radial.setShape(degreesOfFreedom(theta));
    return radial.logDensity(q) - logDeterminant;
  }

  @Override
  public void sample(RandomGenerator random, double[] theta, double[] y) {
    int n = y.length;
    double[] factor = Correlations.factor(n, theta, 2 * n).data;
    Arrays.setAll(y, i -> random.nextGaussian());
    double stretch = stretch(random, theta);
    for (int i = n - 1; i >= 0; i--) {
      double sum = 0;
      for (int k = 0; k <= i; k++) {
        sum += factor[i * n + k] * y[k];
      }
      y[i] = theta[i] + theta[n + i] * stretch * sum;
    }
  }

  @Override
  public double[] mean(int dimension, double[] theta) {
    double[] mean = Arrays.copyOf(theta, dimension);
    if (degreesOfFreedom(theta) <= 1) {
      Arrays.fill(mean, Double.NaN);
    }
    return mean;
  }

  @Override
  public double[][] covariance(int dimension, double[] theta) {
    double nu = degreesOfFreedom(theta);
    double inflation = nu > 2 ? 1 / (1 - 2 / nu) : nu > 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    DMatrixRMaj correlation = Correlations.matrix(dimension, theta, 2 * dimension);
    double[][] covariance = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        covariance[i][j] =
            inflation
                * (theta[dimension + i] * theta[dimension + j])
                * correlation.unsafe_get(i, j);
      }
    }
    return covariance;
  }

  static double portfolioLocation(double[] weights, double[] theta) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * theta[i];
    }
    return sum;
  }

  /** Returns w′ D R D w. */
  static double portfolioSquaredScale(double[] weights, double[] theta) {
    int n = weights.length;
    double sum = 0;
    for (int j = 0, pair = 2 * n; j < n; j++) {
      double exposure = weights[j] * theta[n + j];
      sum += exposure * exposure;
      for (int i = j + 1; i < n; i++) {
        sum += 2 * exposure * weights[i] * theta[n + i] * theta[pair++];
      }
    }
    return sum;
  }
}
