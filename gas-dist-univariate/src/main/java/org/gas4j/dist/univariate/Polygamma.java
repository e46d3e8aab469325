package org.gas4j.dist.univariate;

/** Log-gamma and its first two derivatives by way of {@link Stirling}, for the last argument. */
final class Polygamma {
  /** Euler's constant, −ψ(1). */
  static final double EULER = 0.5772156649015329;

  /** ψ(2). */
  static final double DIGAMMA_OF_TWO = 1 - EULER;

  /** ψ′(2). */
  static final double TRIGAMMA_OF_TWO = Math.PI * Math.PI / 6 - 1;

  double logGamma;
  double digamma;
  double trigamma;
  private final Stirling stirling = new Stirling();

  /** Returns log(Γ(x + step) / (Γ(x) x^step)), in which nothing cancels as x grows. */
  static double logRatio(double x, double step) {
    Stirling stirling = new Stirling();
    stirling.at(x);
    double before = stirling.value;
    stirling.at(x + step);
    double t = step / x;
    return (step - 0.5) * Math.log1p(t) - x * Logs.gap(t) + (stirling.value - before);
  }

  /** Moves to x. */
  void at(double x) {
    stirling.at(x);
    double log = Math.log(x);
    logGamma = (x - 0.5) * log - x + Logs.ROOT_TWO_PI + stirling.value;
    digamma = log - stirling.digammaGap();
    trigamma = 1 / x + stirling.trigammaGap();
  }
}
