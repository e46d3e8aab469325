package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;

/** The generalised error law of unit variance, under which |Z/λ|^ν is gamma with shape 1/ν. */
final class ExponentialPower implements Symmetric {
  /** Between the Laplace and the normal law, where most returns are. */
  static final double START_SHAPE = 1.5;

  private final double nu;
  private final double logGamma;
  private final double logWidth;

  ExponentialPower(double nu) {
    this.nu = nu;
    logGamma = LogGamma.value(1 / nu);
    logWidth = (logGamma - LogGamma.value(3 / nu)) / 2;
  }

  /** Returns the parameter ν, whose link keeps it where the location has finite information. */
  static Parameter shape() {
    return Parameter.of(
            "shape", "power, 2 if normal and 1 if Laplace", ScalarLink.logistic(0.6, 10))
        .withRange(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public double tail(double z) {
    return new GammaLogarithm(1 / nu).above(logPower(z)) / 2;
  }

  @Override
  public double inverseTail(double probability) {
    return probability >= 0.5 ? 0 : root(new GammaLogarithm(1 / nu).inverseAbove(2 * probability));
  }

  @Override
  public double meanBeyond(double z) {
    return absoluteMoment(1) * new GammaLogarithm(2 / nu).above(logPower(z)) / 2;
  }

  @Override
  public double meanWithin(double z) {
    return absoluteMoment(1) * new GammaLogarithm(2 / nu).below(logPower(z)) / 2;
  }

  @Override
  public double absoluteMoment(int order) {
    return order == 2
        ? 1
        : Math.exp(order * logWidth + LogGamma.value((order + 1) / nu) - logGamma);
  }

  @Override
  public double magnitude(RandomGenerator random) {
    return root(new GammaLogarithm(1 / nu).draw(random));
  }

  private double logPower(double z) {
    return nu * (Math.log(z) - logWidth);
  }

  private double root(double logPower) {
    return Math.exp(logWidth + logPower / nu);
  }
}
