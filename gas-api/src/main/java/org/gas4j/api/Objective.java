package org.gas4j.api;

/**
 * A smooth function to minimise, of unrestricted coordinates. Where it is undefined its value is
 * positive infinity, never NaN. An optimiser must let the exceptions that it throws pass.
 */
public interface Objective {
  /** Returns the value at a point. */
  double value(double[] point);

  /** Returns the value and writes the gradient, which means nothing where the value is infinite. */
  double value(double[] point, double[] gradient);
}
