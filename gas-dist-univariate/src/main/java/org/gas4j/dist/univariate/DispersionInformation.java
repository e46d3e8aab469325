package org.gas4j.dist.univariate;

/**
 * The information of a negative binomial law's log dispersion, remembered for the last point.
 *
 * <p>With size r = 1/δ and x = μ/(r + μ), it is r² Σ x^j B(j, r)/j over j ≥ 2 (Fisher, 1941).
 * Unlike a sum over the counts, this has only positive terms and does not grow longer with the
 * mean.
 */
final class DispersionInformation {
  private static final int MOST_TERMS = 2000;

  /** The integrand's singularities allow this step full accuracy for δμ up to about 1e9. */
  private static final double STEP = 1.0 / 32;

  private double lastMean = Double.NaN;
  private double lastSize = Double.NaN;
  private double value;

  double at(double mean, double size) {
    if (mean != lastMean || size != lastSize) {
      lastMean = mean;
      lastSize = size;
      value = mean + size < Double.POSITIVE_INFINITY && size > 0 ? sum(mean, size) : Double.NaN;
    }
    return value;
  }

  private static double sum(double mean, double size) {
    double x = mean / (size + mean);
    double negligible = 1e-16 / (1 + mean / size); // The rest is below a geometric series in x.
    double term = x * size;
    double sum = 0;
    for (int j = 2; j < MOST_TERMS; j++) {
      term *= x * (j - 1) / (size + (j - 1));
      sum += term / j;
      if (term / j <= negligible * sum) {
        return sum;
      }
    }
    return integrate(x, size / (size + mean), size);
  }

  /**
   * For the long tails where the series is slow. Summing it under the beta integral gives r² ∫
   * exp(−rτ) (−log(1 − xv) − xv)/v dτ with v = 1 − exp(−τ), here by the trapezoid rule on fixed
   * nodes in log τ.
   */
  private static double integrate(double x, double oneLessX, double size) {
    double logSize = Math.log(size);
    int first = (int) ((-18 - Math.max(0, logSize)) / STEP);
    int last = (int) ((4 - logSize) / STEP);
    double sum = 0;
    for (int node = first; node <= last; node++) {
      double tau = Math.exp(node * STEP);
      double v = -Math.expm1(-tau);
      sum +=
          size * tau * Math.exp(-size * tau) * Logs.gap(-x * v, oneLessX + x * Math.exp(-tau)) / v;
    }
    return size * sum * STEP;
  }
}
