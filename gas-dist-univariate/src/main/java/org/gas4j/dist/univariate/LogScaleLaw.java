package org.gas4j.dist.univariate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * A law on the positive numbers that is given through log Y, so that no power of Y overflows on the
 * way to a result that does not.
 */
abstract class LogScaleLaw extends Law {
  LogScaleLaw(String name, String description, Parameter... parameters) {
    super(name, description, Support.POSITIVE, parameters);
  }

  /** Returns P(log Y ≤ logY). */
  abstract double cumulative(double logY, double[] theta);

  /** Returns the quantile of log Y. */
  abstract double logQuantile(double level, double[] theta);

  /** Draws log Y. */
  abstract double logDraw(RandomGenerator random, double[] theta);

  /** Returns the logarithm of a unit that is near the bulk of the law. */
  abstract double logUnit(double[] theta);

  /** Returns log E[(Y/unit)^order], which may be infinite. */
  abstract double logMoment(int order, double[] theta);

  /** Returns start values from the mean and variance of the sample's logarithms. */
  abstract double[] startFromLogs(double mean, double variance);

  @Override
  public final double cdf(double y, double[] theta) {
    return y <= 0 ? 0 : cumulative(Math.log(y), theta);
  }

  @Override
  public final double quantile(double level, double[] theta) {
    return Math.exp(logQuantile(level, theta));
  }

  @Override
  public final double sample(RandomGenerator random, double[] theta) {
    // Under extreme shapes a draw can round to 0 or overflow, which is outside the support.
    double draw = Math.exp(logDraw(random, theta));
    return Math.min(Math.max(draw, Double.MIN_NORMAL), Double.MAX_VALUE);
  }

  /** Works with E[(Y/mean)^order] − 1, which keeps its digits when the law is narrow. */
  @Override
  public Moments moments(double[] theta) {
    double first = logMoment(1, theta);
    double mean = Math.exp(logUnit(theta) + first);
    if (first == Double.POSITIVE_INFINITY) {
      return new Moments(mean, mean, Double.NaN, Double.NaN);
    }
    double second = Math.expm1(logMoment(2, theta) - 2 * first);
    double third = Math.expm1(logMoment(3, theta) - 3 * first);
    double fourth = Math.expm1(logMoment(4, theta) - 4 * first);
    double central = Double.isInfinite(fourth) ? fourth : fourth - 4 * third + 6 * second;
    return new Moments(
        mean,
        mean * second * mean,
        (third - 3 * second) / second / Math.sqrt(second),
        central / second / second);
  }

  @Override
  public final double[] start(double[] sample) {
    Sample logs = new Sample(Arrays.stream(sample).map(Math::log).toArray());
    // Distinct values can have one logarithm.
    return startFromLogs(logs.mean(), Math.max(logs.variance(), Double.MIN_NORMAL));
  }

  /** Returns the mean times the share of it that lies below a quantile, over the level. */
  final double shortfallOfShare(double share, double level, double[] theta) {
    return Math.exp(logUnit(theta) + logMoment(1, theta) + Math.log(share / level));
  }
}
