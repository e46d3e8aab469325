package org.gas4j.api;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A law of a vector. Each of its {@link #parameters()} is a group whose {@link #elements} depend on
 * the dimension, and {@code theta} holds the groups' elements one group after another.
 */
public non-sealed interface MultivariateDistribution extends Distribution {
  /**
   * Names the elements of a group. Users see them as {@code label[element]}; a group that is one
   * value for all columns has the single element "", and goes by its label alone.
   *
   * @param parameter one of {@link #parameters()}
   * @param columns the names of the two or more coordinates
   */
  List<String> elements(Parameter parameter, List<String> columns);

  /** Returns the log density at a {@code y} in the support. */
  double logDensity(double[] y, double[] theta);

  /** Fills {@code y} with one draw, with {@code random} as the only source of randomness. */
  void sample(RandomGenerator random, double[] theta, double[] y);

  /**
   * Returns the rule that a row breaks although each coordinate is in the {@link #support()}, such
   * as "shares must sum to one".
   */
  default Optional<String> rowViolation(double[] y) {
    return Optional.empty();
  }

  /**
   * Optional: returns rough natural parameters of an independent sample of complete rows.
   *
   * @throws InvalidInputException naming the columns, if the law cannot be fitted to them
   */
  default double[] start(double[][] sample, List<String> columns) {
    throw new UnsupportedOperationException("start");
  }

  /** Optional: returns the mean vector. */
  default double[] mean(int dimension, double[] theta) {
    throw new UnsupportedOperationException("mean");
  }

  /** Optional: returns the covariance matrix. */
  default double[][] covariance(int dimension, double[] theta) {
    throw new UnsupportedOperationException("covariance");
  }

  /**
   * Returns the law of the weighted sum of the coordinates, where it belongs to a univariate family
   * known by name. Otherwise the engine simulates that sum.
   */
  default Optional<Projection> project(double[] weights, double[] theta) {
    return Optional.empty();
  }

  /**
   * Optional: returns a new kernel for the filter's loop.
   *
   * @param wanted for each element of {@code theta}, whether the engine reads its score and
   *     information; the elements of a group are wanted together
   */
  default Kernel kernel(int dimension, boolean[] wanted) {
    throw new UnsupportedOperationException("kernel");
  }
}
