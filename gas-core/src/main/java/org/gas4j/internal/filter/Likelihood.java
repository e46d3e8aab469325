package org.gas4j.internal.filter;

/**
 * The log-likelihood of a sample as a function of the coefficients; negative infinity where the
 * filter breaks down. An instance serves one thread.
 */
public interface Likelihood {
  /** Returns the fastest implementation for this structure. */
  static Likelihood of(Structure structure, Sample sample) {
    return ScalarLikelihood.serves(structure)
        ? new ScalarLikelihood(structure, sample)
        : new AdjointLikelihood(structure, sample);
  }

  double value(Dynamics dynamics);

  /** Returns the value and writes its exact gradient in the coefficients. */
  double value(Dynamics dynamics, double[] gradient);

  /** Returns the mean log growth rate of a change in the filter's start; negative if invertible. */
  double growthRate(Dynamics dynamics);
}
