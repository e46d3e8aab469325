package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The normal law of mean 0 and variance 1. */
final class StandardNormal implements Symmetric {
  static final StandardNormal INSTANCE = new StandardNormal();

  private static final double ROOT_TWO = 1.4142135623730951;
  private static final double PEAK = 0.3989422804014327;

  private StandardNormal() {}

  /** Returns the quantile at any level. */
  static double quantile(double level) {
    return -INSTANCE.inverseTail(level);
  }

  @Override
  public double tail(double z) {
    return Erfc.value(z / ROOT_TWO) / 2;
  }

  @Override
  public double inverseTail(double probability) {
    return ROOT_TWO * InverseErfc.value(2 * probability);
  }

  @Override
  public double meanBeyond(double z) {
    return PEAK * Math.exp(-z * z / 2);
  }

  @Override
  public double meanWithin(double z) {
    return -PEAK * Math.expm1(-z * z / 2);
  }

  @Override
  public double absoluteMoment(int order) {
    return switch (order) {
      case 1 -> 2 * PEAK;
      case 2 -> 1;
      default -> (order - 1) * absoluteMoment(order - 2);
    };
  }

  @Override
  public double magnitude(RandomGenerator random) {
    return Math.abs(random.nextGaussian());
  }
}
