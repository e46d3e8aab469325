package org.gas4j.internal.filter;

/**
 * The log density and the scaled score as functions of the state. Every vector has one entry for
 * each element of the state. An instance serves one thread.
 */
interface Scores {
  /** Takes the elements that stay as they are until the next call. */
  void reset(double[] state);

  /** Returns the log density and writes the scaled score of the varying elements. */
  double evaluate(double[] y, double[] state, double[] score);

  /**
   * Writes the gradient in the state of weight · log density + adjoint′ · scaled score.
   *
   * @param adjoint zero outside the varying elements
   */
  void pullBack(double[] y, double[] state, double weight, double[] adjoint, double[] gradient);
}
