package org.gas4j.dist.univariate;

import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * A law on integers whose quantile and shortfall follow from its cdf in a bounded number of calls.
 */
abstract class DiscreteLaw extends Law {
  DiscreteLaw(String name, String description, Support support, Parameter... parameters) {
    super(name, description, support, parameters);
  }

  /** Returns P(Y ≤ k) for a k in the support. */
  abstract double cumulative(double k, double[] theta);

  /** Returns E[mean − Y; Y ≤ k] for a k in the support. */
  abstract double deficit(double k, double[] theta);

  @Override
  public abstract Moments moments(double[] theta);

  @Override
  public final double cdf(double y, double[] theta) {
    if (y < support().lower()) {
      return 0;
    }
    return y >= support().upper() ? 1 : cumulative(Math.floor(y), theta);
  }

  @Override
  public final double quantile(double level, double[] theta) {
    Moments moments = moments(theta);
    double guess = moments.mean() + StandardNormal.quantile(level) * Math.sqrt(moments.variance());
    double high = Math.max(support().lower(), Math.rint(Double.isFinite(guess) ? guess : 0));
    double low = high;
    double step = Math.max(1, Math.ulp(high));
    // Widen until cdf(low) < level ≤ cdf(high), then bisect.
    if (cdf(high, theta) >= level) {
      do {
        high = low;
        low -= step;
        step *= 2;
      } while (Double.isFinite(low) && cdf(low, theta) >= level);
    } else {
      do {
        low = high;
        high += step;
        step *= 2;
      } while (cdf(high, theta) < level);
    }
    double middle = Math.floor(low / 2 + high / 2);
    while (low < middle && middle < high) {
      if (cdf(middle, theta) >= level) {
        high = middle;
      } else {
        low = middle;
      }
      middle = Math.floor(low / 2 + high / 2);
    }
    return high + 0.0; // Never a negative zero.
  }

  /** The mean of the quantile function is q − E[q − Y; Y &lt; q] / level at the quantile q. */
  @Override
  public final double shortfall(double level, double[] theta) {
    double quantile = quantile(level, theta);
    if (quantile == support().lower()) {
      return quantile;
    }
    double below = cumulative(quantile - 1, theta);
    double distance = (quantile - moments(theta).mean()) * below + deficit(quantile - 1, theta);
    return quantile - distance / level;
  }
}
