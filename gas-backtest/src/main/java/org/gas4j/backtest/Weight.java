package org.gas4j.backtest;

/**
 * Which outcomes a weighted CRPS cares about (Gneiting and Ranjan, 2011). Here φ and Φ are the
 * density and cdf of the normal law N(m, d²) that a {@link Weighting} sets.
 */
public enum Weight {
  /** All alike: the plain CRPS. */
  UNIFORM("uniform"),
  /** The centre: φ(z). */
  CENTER("center"),
  /** Both tails: 1 − φ(z)/φ(m). */
  TAILS("tails"),
  /** The right tail: Φ(z). */
  RIGHT_TAIL("rightTail"),
  /** The left tail: 1 − Φ(z). */
  LEFT_TAIL("leftTail");

  private final String label;

  Weight(String label) {
    this.label = label;
  }

  /** Returns the name in the command's output. */
  public String label() {
    return label;
  }
}
