package org.gas4j.dist.univariate;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Poisson probabilities, on which the other laws of counts are built. */
final class Counts {
  /** The factorials up to 170! are finite. */
  private static final double[] LOG_FACTORIALS = new double[171];

  static {
    double factorial = 1;
    for (int k = 1; k < LOG_FACTORIALS.length; k++) {
      factorial *= k;
      LOG_FACTORIALS[k] = Math.log(factorial);
    }
  }

  private Counts() {}

  /** Returns the log probability of a count k. */
  static double logMass(double k, double mean) {
    return k == 0 ? -mean : logMass(k, mean, Math.log(mean));
  }

  /** Returns the same where the logarithm of the mean is at hand. */
  static double logMass(double k, double mean, double logMean) {
    if (k >= 0 && k < LOG_FACTORIALS.length) {
      return k * logMean - mean - LOG_FACTORIALS[(int) k];
    }
    // The form of Loader (2000), free of the cancellation between k log(mean) and log k!.
    return -k * Logs.gap((mean - k) / k, mean / k)
        - 0.5 * Math.log(k)
        - Logs.ROOT_TWO_PI
        - Stirling.ofLarge(k);
  }

  /** Returns the probability of at most k, for any integer k. */
  static double atMost(double k, double mean) {
    return k < 0 ? 0 : RegularizedGamma.Q.value(k + 1, mean);
  }

  /** Returns the probability of more than k, for any integer k. */
  static double above(double k, double mean) {
    return k < 0 ? 1 : RegularizedGamma.P.value(k + 1, mean);
  }
}
