package org.gas4j.dist.univariate;

/**
 * A shape given by its logarithm, with its {@link Stirling} terms, remembered while it is static.
 */
final class LogShape {
  final Stirling stirling = new Stirling();
  private final LastExp shape = new LastExp();

  /** Moves to a logarithm and returns the shape. */
  double at(double logarithm) {
    double value = shape.of(logarithm);
    stirling.at(value);
    return value;
  }
}
