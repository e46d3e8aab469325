package org.gas4j.dist.univariate;

/**
 * Two independent Poisson counts, given their difference. Sums over the smaller count stand in for
 * the Bessel function of the Skellam law, and its mean and variance give the derivatives.
 *
 * <p>Each sum runs outward from its largest term. Where the terms form a bell many counts wide,
 * only every few are taken: that is the trapezoid rule, whose error at half a standard deviation a
 * step is far below rounding. So no sum has more than a few hundred terms.
 */
final class PoissonPair {
  private static final double NEGLIGIBLE = 1e-18;

  /** From this mode on, the bell is clear of zero. */
  private static final double LEAST_STRIDED_MODE = 150;

  /** Beyond this, neighbouring counts are not distinct numbers. */
  private static final double GREATEST_MODE = 1e15;

  private static final int MOST_TERMS = 1000;

  /** The log probability of the difference. */
  double logMass;

  /** The mean of the first count, given the difference. */
  double firstMean;

  /** The mean of the second count, given the difference. */
  double secondMean;

  /** The variance of either count, given the difference. */
  double variance;

  /** The first count's mean less its variance, given the difference. */
  double firstSurplus;

  /** The second count's mean less its variance, given the difference. */
  double secondSurplus;

  /** Conditions on first − second = {@code difference}. */
  void at(double difference, double firstRate, double secondRate) {
    double lead = Math.abs(difference);
    double leadingRate = difference >= 0 ? firstRate : secondRate;
    double trailingRate = difference >= 0 ? secondRate : firstRate;
    double product = firstRate * secondRate;
    double mode = mode(lead, product);
    double stride = stride(mode, lead);
    double peak = Counts.logMass(mode, trailingRate) + Counts.logMass(mode + lead, leadingRate);
    double sum = 1;
    double offsets = 0;
    double squares = 0;
    double dampedOffsets = 0;
    double dampedSquares = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      double term = 1;
      // The first step up always counts: at a tiny rate it is all of the mean and variance.
      for (int i = 1; i < MOST_TERMS && term > NEGLIGIBLE * Math.min(1, squares); i++) {
        double offset = sign * i * stride;
        double j = mode + offset;
        if (j < 0) {
          break;
        } else if (stride > 1) {
          term =
              Math.exp(
                  Counts.logMass(j, trailingRate) + Counts.logMass(j + lead, leadingRate) - peak);
        } else {
          term *= sign > 0 ? product / (j * (j + lead)) : (j + 1) * (j + 1 + lead) / product;
        }
        sum += term;
        offsets += term * offset;
        squares += term * offset * offset;
        double damped = term * offset / (j + lead + 1);
        dampedOffsets += damped;
        dampedSquares += damped * offset;
      }
    }
    double shift = offsets / sum;
    logMass = peak + Math.log(sum * stride);
    firstMean = mode + shift + Math.max(difference, 0);
    secondMean = mode + shift + Math.max(-difference, 0);
    variance = squares / sum - shift * shift;
    // The smaller count's surplus is its mean times the fall of that mean when the lead grows by
    // one. Subtracting the variance instead would cancel where the count is nearly Poisson.
    double surplus =
        (mode + shift) * (dampedSquares - shift * dampedOffsets) / (sum - dampedOffsets);
    firstSurplus = surplus + Math.max(difference, 0);
    secondSurplus = surplus + Math.max(-difference, 0);
  }

  /** Returns P(first − second ≤ k), for a k below the mean. */
  static double lowerTail(double k, double firstRate, double secondRate) {
    double mode = mode(Math.abs(k), firstRate * secondRate);
    double stride = stride(mode, Math.abs(k));
    // Condition on the count of the smaller rate, whose bell is the narrower.
    boolean onSecond = secondRate <= firstRate;
    double centre = mode + Math.max(onSecond ? -k : k, 0);
    double sum = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int i = Math.max(sign, 0); i < MOST_TERMS; i++) {
        double j = centre + sign * i * stride;
        if (j < 0) {
          break;
        }
        double term =
            onSecond
                ? Math.exp(Counts.logMass(j, secondRate)) * Counts.atMost(k + j, firstRate)
                : Math.exp(Counts.logMass(j, firstRate)) * Counts.above(j - k - 1, secondRate);
        sum += term;
        if (!(term > NEGLIGIBLE * sum)) {
          break;
        }
      }
    }
    return sum * stride;
  }

  /** Returns the likeliest smaller count, or NaN if that is absurd. */
  private static double mode(double lead, double product) {
    double mode =
        product == 0 ? 0 : Math.floor(2 * product / (lead + Math.sqrt(lead * lead + 4 * product)));
    return mode < GREATEST_MODE ? mode : Double.NaN;
  }

  private static double stride(double mode, double lead) {
    return mode >= LEAST_STRIDED_MODE
        ? Math.floor(0.5 / Math.sqrt(1 / mode + 1 / (mode + lead)))
        : 1;
  }
}
