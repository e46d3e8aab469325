package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.gas4j.api.Moments;

/** A law made of the halves of two symmetric laws, joined at the mode. */
record TwoPiece(double mode, Side left, Side right) {
  /** With probability {@code mass}, the distance from the mode is {@code scale} times |Z|. */
  record Side(Symmetric base, double mass, double scale) {
    double tail(double distance) {
      return 2 * mass * base.tail(distance / scale);
    }

    /** Returns the z beyond which the whole law has this probability. */
    double inverseTail(double probability) {
      return base.inverseTail(probability / (2 * mass));
    }

    double moment(int order, double unit) {
      double moment = mass * base.absoluteMoment(order);
      for (int i = 0; i < order; i++) {
        moment *= scale / unit;
      }
      return moment;
    }
  }

  /** Returns a symmetric law with this centre and scale. */
  static TwoPiece symmetric(double centre, double scale, Symmetric base) {
    Side side = new Side(base, 0.5, scale);
    return new TwoPiece(centre, side, side);
  }

  double cdf(double y) {
    return y <= mode ? left.tail(mode - y) : 1 - right.tail(y - mode);
  }

  double quantile(double level) {
    return level <= left.mass
        ? mode - left.scale * left.inverseTail(level)
        : mode + right.scale * right.inverseTail(1 - level);
  }

  double shortfall(double level) {
    double z = level <= left.mass ? left.inverseTail(level) : 0;
    double sum = -left.mass * left.scale * left.base.meanBeyond(z);
    if (level > left.mass && Double.isFinite(sum)) {
      sum += right.mass * right.scale * right.base.meanWithin(right.inverseTail(1 - level));
    }
    return mode + 2 * sum / level;
  }

  double sample(RandomGenerator random) {
    if (left.base != right.base) {
      return random.nextDouble() < left.mass
          ? mode - left.scale * left.base.magnitude(random)
          : mode + right.scale * right.base.magnitude(random);
    }
    // By arithmetic, because a branch on the side would be mispredicted half the time.
    int isLeft = Bell.signBit(random.nextDouble() - left.mass);
    return mode + ((1 - isLeft) * right.scale - isLeft * left.scale) * left.base.magnitude(random);
  }

  Moments moments() {
    double unit = Math.max(left.scale, right.scale); // Keeps fourth powers from overflowing.
    double first = right.moment(1, unit) - left.moment(1, unit);
    double second = right.moment(2, unit) + left.moment(2, unit);
    double third = right.moment(3, unit) - left.moment(3, unit);
    double fourth = right.moment(4, unit) + left.moment(4, unit);
    double square = first * first;
    double variance = second - square;
    double skewness =
        (third - first * (3 * second - 2 * square)) / (variance * Math.sqrt(variance));
    double central =
        Double.isInfinite(fourth)
            ? fourth
            : fourth - 4 * first * third + square * (6 * second - 3 * square);
    return new Moments(
        mode + unit * first, unit * unit * variance, skewness, central / (variance * variance));
  }
}
