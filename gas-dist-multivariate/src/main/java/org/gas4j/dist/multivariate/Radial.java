package org.gas4j.dist.multivariate;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;

/**
 * The log density of a spherical Student t as a function of the squared length q, with its
 * derivatives. Infinite degrees of freedom give the normal law.
 */
final class Radial {
  private final int n;
  private double nu = Double.NaN;
  private double constant;
  private double constantSlope;
  private double constantBend;

  /** After {@link #logDensity}: −2 ∂/∂q, the weight that the observation gets. */
  double weight;

  /** After {@link #logDensity}: ∂/∂ν. */
  double byShape;

  Radial(int dimension) {
    n = dimension;
  }

  void setShape(double degreesOfFreedom) {
    if (degreesOfFreedom == nu) {
      return;
    }
    nu = degreesOfFreedom;
    if (nu == Double.POSITIVE_INFINITY) {
      constant = -0.5 * n * Math.log(2 * Math.PI);
      return;
    }
    // Through the beta function, because two log gammas cancel for large ν.
    constant =
        LogGamma.value(n / 2.0) - LogBeta.value(nu / 2, n / 2.0) - 0.5 * n * Math.log(nu * Math.PI);
    constantSlope = (Digamma.value((nu + n) / 2) - Digamma.value(nu / 2) - n / nu) / 2;
    constantBend = (Trigamma.value((nu + n) / 2) - Trigamma.value(nu / 2)) / 4 + n / (2 * nu * nu);
  }

  double logDensity(double q) {
    if (nu == Double.POSITIVE_INFINITY) {
      weight = 1;
      return constant - q / 2;
    }
    weight = (nu + n) / (nu + q);
    double log = nu < 1e3 ? Math.log(1 + q / nu) : Math.log1p(q / nu);
    byShape = constantSlope + (weight * q / nu - log) / 2;
    return constant - (nu + n) / 2 * log;
  }

  double weightByLength(double q) {
    return -weight / (nu + q);
  }

  double weightByShape(double q) {
    return (q - n) / ((nu + q) * (nu + q));
  }

  double shapeBend(double q) {
    return constantBend + q / (2 * nu) * (weightByShape(q) - weight / nu + 1 / (nu + q));
  }

  /** Returns 1 / (ν + N + 2), from which the information departs from the normal law's. */
  double damping() {
    return 1 / (nu + n + 2);
  }

  /** Returns the information between ν and the log determinant of the scale matrix's factor. */
  double crossInformation() {
    return -2 * damping() / (nu + n);
  }

  double shapeInformation() {
    return n / (2 * nu * nu) - constantBend - n * (nu + n + 4) * damping() / (2 * nu * (nu + n));
  }
}
