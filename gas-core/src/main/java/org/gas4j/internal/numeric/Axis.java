package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gas4j.api.Support;

/**
 * A continuous law on an axis x where it has its peak at 0, a width of about 1 on each side, and
 * tails that fall at least exponentially. The support is first opened out to the whole line u, by a
 * logarithm or a logit, and then u = peak + width · sinh x.
 */
final class Axis {
  private static final double FARTHEST = 1e60;

  private final double lower;
  private final double upper;
  private final DoubleUnaryOperator logDensity;
  private final double peak;
  private final double leftWidth;
  private final double rightWidth;

  Axis(Support support, DoubleUnaryOperator logDensity, double[] hints) {
    lower = support.lower();
    upper = support.upper();
    this.logDensity = logDensity;
    double[] candidates =
        DoubleStream.concat(Arrays.stream(hints), Arrays.stream(hints).map(this::open)).toArray();
    peak = Summit.find(this::height, candidates, 0);
    leftWidth = width(-1);
    rightWidth = width(1);
  }

  private double open(double y) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return upper == Double.POSITIVE_INFINITY ? y : -Math.log(upper - y);
    }
    return Math.log(upper == Double.POSITIVE_INFINITY ? y - lower : (y - lower) / (upper - y));
  }

  private double close(double u) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return upper == Double.POSITIVE_INFINITY ? u : upper - Math.exp(-u);
    }
    return lower
        + (upper == Double.POSITIVE_INFINITY ? Math.exp(u) : (upper - lower) / (1 + Math.exp(-u)));
  }

  /** Returns the log density of u. */
  private double height(double u) {
    double y = close(u);
    if (!(y > lower && y < upper)) {
      return Double.NEGATIVE_INFINITY;
    }
    double value = logDensity.applyAsDouble(y);
    if (Double.isFinite(lower) || Double.isFinite(upper)) {
      value += Math.log(1 / (1 / (y - lower) + 1 / (upper - y)));
    }
    // Far in a tail a density that overflows on the way has long been zero.
    return value < Double.POSITIVE_INFINITY ? value : Double.NEGATIVE_INFINITY;
  }

  /** Returns, to a factor of two, the distance at which the log density has fallen by one half. */
  private double width(int sign) {
    double level = height(peak) - 0.5;
    double width = 1;
    while (width < FARTHEST && height(peak + sign * width) > level) {
      width *= 2;
    }
    while (width > 1 / FARTHEST && !(height(peak + sign * width / 2) > level)) {
      width /= 2;
    }
    return width;
  }

  private double width(double x) {
    return x < 0 ? leftWidth : rightWidth;
  }

  double value(double x) {
    return close(peak + width(x) * Math.sinh(x));
  }

  double position(double y) {
    double distance = open(y) - peak;
    double scaled = Math.abs(distance) / width(distance);
    return Math.copySign(Math.log(scaled + Math.hypot(scaled, 1)), distance);
  }

  /** Returns the log density of x. */
  double logMass(double x) {
    double growth = Math.exp(x);
    return height(peak + width(x) * (growth - 1 / growth) / 2)
        + Math.log(width(x) * (growth + 1 / growth) / 2);
  }

  /**
   * Returns the last x on a side at which values are still told apart and their powers stay finite.
   */
  double end(int sign) {
    double bound = sign < 0 ? lower : upper;
    double last =
        Double.isFinite(bound)
            ? bound - sign * Math.max(1e-9 * Math.abs(bound), 1e-280)
            : sign * FARTHEST;
    return sign * Math.max(sign * position(last), 0.01);
  }

  /**
   * Returns the integral of exp(logIntegrand) from x outwards, were it to go on falling as it does
   * at x.
   */
  double beyond(DoubleUnaryOperator logIntegrand, double x) {
    double here = logIntegrand.applyAsDouble(x);
    double inner = x - Math.copySign(1e-3, x);
    double before = logIntegrand.applyAsDouble(inner);
    double span = 1e-3;
    if (Double.isFinite(lower) || Double.isFinite(upper)) { // Here a power law is exponential in u.
      before += Math.log(Math.cosh(x) / Math.cosh(inner));
      span = Math.abs(Math.sinh(x) - Math.sinh(inner)) / Math.cosh(x);
    }
    double rate = (before - here) / span;
    return here == Double.NEGATIVE_INFINITY
        ? 0
        : rate > 1e-7 ? Math.exp(here) / rate : Double.POSITIVE_INFINITY;
  }
}
