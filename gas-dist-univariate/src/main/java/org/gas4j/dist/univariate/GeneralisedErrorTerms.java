package org.gas4j.dist.univariate;

/**
 * What a generalised error law of unit variance owes to its shape ν alone. Slopes and curvatures
 * are derivatives in ν.
 */
final class GeneralisedErrorTerms {
  /** A constant times log ν plus a combination of log Γ(j/ν) for j = 1, 2 and 3. */
  static final class Term {
    double value;
    double slope;
    double curvature;
  }

  /** The logarithm of λ, by which the law of density ∝ exp(−|z|^ν) is stretched. */
  final Term logWidth = new Term();

  /** The logarithm of E|Z|. */
  final Term logAbsolute = new Term();

  /** The log density at zero. */
  final Term logPeak = new Term();

  private final Polygamma[] gammas = {new Polygamma(), new Polygamma(), new Polygamma()};
  private final Polygamma scratch = new Polygamma();
  private double nu = Double.NaN;

  /** Moves to ν. */
  void at(double shape) {
    if (shape != nu) {
      nu = shape;
      for (int j = 0; j < gammas.length; j++) {
        gammas[j].at((j + 1) / nu);
      }
      combine(logWidth, 0, 0.5, 0, -0.5);
      combine(logAbsolute, 0, -0.5, 1, -0.5);
      combine(logPeak, 1, -1.5, 0, 0.5);
      logPeak.value -= Math.log(2);
    }
  }

  /**
   * Adds the side just loaded. With t = |z|^ν, which is gamma with shape k = 1/ν, the scores of the
   * unstretched law are |L| = ν t^(1 − k), S = νt − 1 and N = k (k ψ(k + 1) − t log t). Where the
   * mean of L² is infinite, it is left out.
   */
  void addSide(double mass, TwoPieceInformation pieces) {
    double k = 1 / nu;
    double inverseGamma = Math.exp(-gammas[0].logGamma);
    double meanOfL = nu * inverseGamma;
    scratch.at(2 - k);
    double ll = k < 2 ? nu * meanOfL * Math.exp(scratch.logGamma) : 0;
    scratch.at(k + 1);
    double psi = scratch.digamma;
    pieces.addSide(
        mass,
        meanOfL,
        ll,
        meanOfL * (nu - 1),
        inverseGamma * (k * psi - Polygamma.DIGAMMA_OF_TWO),
        nu,
        -k * (psi + 1),
        k * k * k * ((k + 1) * scratch.trigamma + psi * (psi + 2)));
  }

  private void combine(Term term, double ofLogShape, double first, double second, double third) {
    double k = 1 / nu;
    double digammas =
        first * gammas[0].digamma + 2 * second * gammas[1].digamma + 3 * third * gammas[2].digamma;
    double trigammas =
        first * gammas[0].trigamma
            + 4 * second * gammas[1].trigamma
            + 9 * third * gammas[2].trigamma;
    term.value =
        ofLogShape * Math.log(nu)
            + first * gammas[0].logGamma
            + second * gammas[1].logGamma
            + third * gammas[2].logGamma;
    term.slope = k * (ofLogShape - k * digammas);
    term.curvature = k * k * (k * (2 * digammas + k * trigammas) - ofLogShape);
  }
}
