package org.gas4j.api;

import java.util.random.RandomGenerator;

/**
 * A law of one number. The name, parameters, support and {@link #logDensity} are enough for
 * everything; each further override replaces a numerical method by a faster one.
 */
public non-sealed interface UnivariateDistribution extends Distribution {
  /** Returns the log density, or log probability if discrete, at a {@code y} in the support. */
  double logDensity(double y, double[] theta);

  /** Optional: returns the gradient of the log density in the natural parameters. */
  default double[] score(double y, double[] theta) {
    throw new UnsupportedOperationException("score");
  }

  /** Optional: returns the Fisher information in the natural parameters. */
  default double[][] information(double[] theta) {
    throw new UnsupportedOperationException("information");
  }

  /** Optional: returns P(Y ≤ y) for any finite {@code y}, in the support or not. */
  default double cdf(double y, double[] theta) {
    throw new UnsupportedOperationException("cdf");
  }

  /** Optional: returns the least y whose cdf reaches {@code level}, which is in (0, 1). */
  default double quantile(double level, double[] theta) {
    throw new UnsupportedOperationException("quantile");
  }

  /** Optional: returns the mean of the quantile function over (0, {@code level}). */
  default double shortfall(double level, double[] theta) {
    throw new UnsupportedOperationException("shortfall");
  }

  /** Optional: draws one value, with {@code random} as the only source of randomness. */
  default double sample(RandomGenerator random, double[] theta) {
    throw new UnsupportedOperationException("sample");
  }

  /** Optional: returns the first four moments. */
  default Moments moments(double[] theta) {
    throw new UnsupportedOperationException("moments");
  }

  /**
   * Optional: returns rough natural parameters of an independent sample, inside the ranges of the
   * default links. They should follow a change of the data's units.
   *
   * @param sample values in the support, not all equal and none missing
   */
  default double[] start(double[] sample) {
    throw new UnsupportedOperationException("start");
  }

  /**
   * Optional: returns a new kernel for the filter's loop.
   *
   * @param wanted for each parameter, whether the engine reads its score and information
   */
  default Kernel kernel(boolean[] wanted) {
    throw new UnsupportedOperationException("kernel");
  }
}
