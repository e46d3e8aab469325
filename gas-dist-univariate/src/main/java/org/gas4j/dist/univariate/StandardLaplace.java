package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;

/** The Laplace law of density exp(−|z|)/2. */
final class StandardLaplace implements Symmetric {
  static final StandardLaplace INSTANCE = new StandardLaplace();

  private StandardLaplace() {}

  @Override
  public double tail(double z) {
    return Math.exp(-z) / 2;
  }

  @Override
  public double inverseTail(double probability) {
    return -Math.log(2 * probability);
  }

  @Override
  public double meanBeyond(double z) {
    return (1 + z) * tail(z);
  }

  @Override
  public double meanWithin(double z) {
    return -Math.expm1(-z) / 2 - z * tail(z);
  }

  @Override
  public double absoluteMoment(int order) {
    return order == 1 ? 1 : order * absoluteMoment(order - 1);
  }

  @Override
  public double magnitude(RandomGenerator random) {
    return random.nextExponential();
  }
}
