package org.gas4j.backtest;

import java.util.Arrays;
import org.gas4j.Law;
import org.gas4j.Predictive;
import org.gas4j.api.Moments;
import org.gas4j.api.Support;

/**
 * The weighted CRPS of a continuous law, by adaptive quadrature in x, where z = centre + spread ·
 * sinh x makes even heavy tails fall exponentially. Each side is integrated from its tail in to the
 * observation.
 *
 * <p>A density costs a fraction of a cdf, so on the whole line the tail probability is first built
 * up from the density. The two sides must then add up to one; if not, the cdf itself is used.
 */
final class ContinuousCrps {
  private static final double WIDTH = 1.5;
  private static final double MASS_ERROR = 1e-6;
  private static final double MASS_CHECK = 1e-7;
  private static final double AREA_ERROR = 1e-8;
  private static final double TAIL_AREA = 1e-9;
  private static final int DEEPEST = 45;
  private static final double FARTHEST = 300;

  private final Weights weights;
  private final Support support;
  private final Density density;
  private final double[] z = new double[Panel.SIZE];
  private final double[] dz = new double[Panel.SIZE];
  private final double[] values = new double[Panel.SIZE];
  private final double[] tail = new double[Panel.SIZE];

  // The integral in hand.
  private double[] sums = new double[0];
  private double centre;
  private double spread;
  private boolean fromDensity;
  private double mass;

  ContinuousCrps(Law law, Weights weights) {
    this.weights = weights;
    support = law.distribution().support();
    density = new Density(law);
  }

  double[] of(Predictive law, double y) {
    sums = new double[Weights.COUNT];
    if (Double.isInfinite(support.lower()) && Double.isInfinite(support.upper())) {
      Moments moments = law.moments();
      density.set(law);
      centre = moments.mean();
      spread =
          Double.isFinite(centre)
              ? Math.min(Math.sqrt(moments.variance()), 0.6 / density.at(centre))
              : 0;
      fromDensity = true;
      if (spread > 0
          && Double.isFinite(spread)
          && Math.abs(side(law, y, -1) + side(law, y, 1) - 1) < MASS_CHECK) {
        return sums;
      }
      Arrays.fill(sums, 0);
    }
    fromDensity = false;
    centre = law.quantile(0.5);
    spread = Math.max(law.quantile(0.75) - law.quantile(0.25), Math.ulp(centre));
    double inside = Math.max(support.lower(), Math.min(support.upper(), y));
    weights.addInterval(Math.min(y, inside), Math.max(y, inside), 1, sums);
    side(law, inside, -1);
    side(law, inside, 1);
    return sums;
  }

  /** Integrates over the side of y with this sign, and returns that side's probability. */
  private double side(Predictive law, double y, int sign) {
    double end = stretched(y);
    double start = farEnd(law, sign);
    if (Math.abs(start)
        >= FARTHEST) { // A tail as heavy as 1/√z: all weights that reach it diverge.
      sums[0] = Double.POSITIVE_INFINITY;
      sums[2] = Double.POSITIVE_INFINITY;
      sums[sign > 0 ? 3 : 4] = Double.POSITIVE_INFINITY;
    }
    if (sign * (start - end) < 1) {
      // Far out, a weight may leave only what lies just beyond the observation.
      start =
          sign > 0
              ? Math.min(end + 1, stretched(support.upper()))
              : Math.max(end - 1, stretched(support.lower()));
    }
    mass = beyond(law, at(start), sign);
    int panels = (int) Math.ceil(Math.abs(start - end) / WIDTH);
    for (int k = 0; k < panels; k++) {
      integrate(
          law,
          start + (end - start) * k / panels,
          start + (end - start) * (k + 1) / panels,
          sign,
          0);
    }
    return mass;
  }

  /** Returns an x beyond which the squared tail probability adds nothing under any weight. */
  private double farEnd(Predictive law, int sign) {
    double bound = Math.abs(stretched(sign > 0 ? support.upper() : support.lower()));
    double saturation = 1 + Math.pow(weights.deviation / spread, 2);
    double x = 2;
    for (; x < Math.min(bound, FARTHEST); x += Math.max(0.5, x / 8)) {
      double distance = Math.exp(x) / 2;
      double probability =
          fromDensity
              ? density.at(at(sign * x)) * distance * spread
              : beyond(law, at(sign * x), sign);
      if (probability * probability * distance * Math.min(distance * distance, saturation)
          < TAIL_AREA) {
        break;
      }
    }
    return sign * Math.min(x, bound);
  }

  private static double beyond(Predictive law, double value, int sign) {
    return sign < 0 ? law.cdf(value) : 1 - law.cdf(value);
  }

  private double at(double x) {
    double growth = Math.exp(x);
    return centre + spread * (growth - 1 / growth) / 2;
  }

  private double stretched(double value) {
    double u = Math.abs(value - centre) / spread;
    return Math.copySign(Math.log(u + Math.hypot(u, 1)), value - centre);
  }

  private void integrate(Predictive law, double from, double to, int sign, int depth) {
    double half = (to - from) / 2;
    boolean smooth =
        !weights.turnWithin(at(Math.min(from, to)), at(Math.max(from, to)))
            && sample(law, from + half, half, sign);
    if (!smooth && depth < DEEPEST) {
      integrate(law, from, from + half, sign, depth + 1);
      integrate(law, from + half, to, sign, depth + 1);
      return;
    }
    if (!smooth) {
      sample(law, from + half, half, sign);
    }
    if (fromDensity) {
      mass = Panel.accumulate(mass, values, tail);
    }
    for (int i = 0; i < Panel.SIZE; i++) {
      weights.add(z[i], Panel.WEIGHTS[i] * dz[i] * tail[i] * tail[i], sums);
    }
  }

  /** Evaluates the law on a panel and returns whether a polynomial follows it there. */
  private boolean sample(Predictive law, double middle, double half, int sign) {
    for (int i = 0; i < Panel.SIZE; i++) {
      double growth = Math.exp(middle + half * Panel.NODES[i]);
      z[i] = centre + spread * (growth - 1 / growth) / 2;
      dz[i] = Math.abs(half) * spread * (growth + 1 / growth) / 2;
      if (fromDensity) {
        values[i] = density.at(z[i]) * dz[i];
      } else {
        tail[i] = beyond(law, z[i], sign);
        // Relative to the distance, as an observation far out has a score that large.
        values[i] = tail[i] * tail[i] * Math.abs(half);
      }
    }
    return !(Panel.roughness(values) > (fromDensity ? MASS_ERROR : AREA_ERROR));
  }
}
