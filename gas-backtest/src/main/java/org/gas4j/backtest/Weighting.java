package org.gas4j.backtest;

import java.util.Arrays;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Text;

/** How the weighted CRPS is computed. Each method returns a changed copy. */
public final class Weighting {
  private static final int MOST_POINTS = 10_000_000;

  private final double mean;
  private final double deviation;
  final double lower;
  final double upper;
  final int points;

  private Weighting(double mean, double deviation, double lower, double upper, int points) {
    this.mean = mean;
    this.deviation = deviation;
    this.lower = lower;
    this.upper = upper;
    this.points = points;
  }

  /**
   * Returns weights set by the mean and standard deviation of the observations, so that units do
   * not matter, with the integral taken over the whole line.
   */
  public static Weighting defaults() {
    return new Weighting(Double.NaN, Double.NaN, 0, 0, 0);
  }

  /** Centres the weights. */
  public Weighting mean(double m) {
    return new Weighting(Require.finite(m, "the weights' mean"), deviation, lower, upper, points);
  }

  /** Sets the weights' standard deviation. */
  public Weighting standardDeviation(double d) {
    if (!(d > 0 && Double.isFinite(d))) {
      throw new InvalidInputException(
          "the weights' standard deviation must be positive, got " + Text.exact(d));
    }
    return new Weighting(mean, d, lower, upper, points);
  }

  /**
   * Replaces the integral by (to − from)/(K − 1) times the sum over the K points from + k (to −
   * from)/K, k = 1 … K, as Gneiting and Ranjan do.
   */
  public Weighting grid(double from, double to, int count) {
    if (!(from < to && Double.isFinite(to - from) && count >= 2 && count <= MOST_POINTS)) {
      throw new InvalidInputException(
          "a grid needs increasing bounds and from 2 to "
              + MOST_POINTS
              + " points, got "
              + Text.exact(from)
              + ", "
              + Text.exact(to)
              + " and "
              + count);
    }
    return new Weighting(mean, deviation, from, to, count);
  }

  Weights resolve(double[] observed) {
    double[] values = Samples.present(observed);
    double centre = Samples.mean(values);
    double spread =
        Math.sqrt(
            Arrays.stream(values).map(y -> (y - centre) * (y - centre)).sum()
                / (values.length - 1));
    return new Weights(
        Double.isNaN(mean) ? centre : mean,
        !Double.isNaN(deviation) ? deviation : spread > 0 ? spread : 1);
  }
}
