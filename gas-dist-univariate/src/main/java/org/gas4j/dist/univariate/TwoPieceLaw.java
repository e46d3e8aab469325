package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;

/**
 * A law on the real line whose probabilities, draws and moments are those of a {@link TwoPiece}.
 */
abstract class TwoPieceLaw extends Law {
  TwoPieceLaw(String name, String description, Parameter... parameters) {
    super(name, description, Support.REAL, parameters);
  }

  abstract TwoPiece pieces(double[] theta);

  @Override
  public final double cdf(double y, double[] theta) {
    return pieces(theta).cdf(y);
  }

  @Override
  public final double quantile(double level, double[] theta) {
    return pieces(theta).quantile(level);
  }

  @Override
  public final double shortfall(double level, double[] theta) {
    return pieces(theta).shortfall(level);
  }

  @Override
  public final double sample(RandomGenerator random, double[] theta) {
    return pieces(theta).sample(random);
  }

  @Override
  public Moments moments(double[] theta) {
    return pieces(theta).moments();
  }
}
