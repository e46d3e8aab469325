package org.gas4j.dist.univariate;

/**
 * What the standard Student t law needs that depends on ν alone, remembered for the last ν. An
 * infinite ν gives the normal law. Formulas are in x = 1/ν so that they hold their digits there.
 */
final class StudentTerms {
  double degrees = Double.NaN;

  /** The log density at zero, log Γ((ν + 1)/2) − log Γ(ν/2) − ½ log πν. */
  double logPeak;

  /** The first derivative of {@link #logPeak} in ν. */
  double slope;

  /** The second derivative of {@link #logPeak} in ν. */
  double curvature;

  private final Stirling lower = new Stirling();
  private final Stirling upper = new Stirling();

  /** Moves to ν. */
  void at(double nu) {
    if (nu != degrees) {
      refresh(nu);
    }
  }

  private void refresh(double nu) {
    degrees = nu;
    lower.at(nu / 2);
    upper.at((nu + 1) / 2);
    double x = 1 / nu;
    double gap = Logs.gap(x);
    double share = x / (1 + x);
    logPeak = upper.value - lower.value - (x == 0 ? 0 : nu * gap / 2) - Logs.ROOT_TWO_PI;
    slope = (x * share - gap + (upper.slope - lower.slope)) / 2;
    curvature = (upper.curvature - lower.curvature) / 4 - x * share * share / 2;
  }

  /** Returns the information of the location, at unit scale. */
  double locationInformation() {
    return 1 - 2 / (degrees + 3);
  }

  /** Returns the information of the log scale. */
  double scaleInformation() {
    return 2 / (1 + 3 / degrees);
  }

  /** Returns the information between the log scale and ν. */
  double crossInformation() {
    return -2 / ((degrees + 1) * (degrees + 3));
  }

  /** Returns the information of ν. */
  double shapeInformation() {
    double x = 1 / degrees;
    double root = x * x / (1 + x);
    return root * root * (5 + 3 * x) / (2 + 6 * x) - (upper.curvature - lower.curvature) / 4;
  }
}
