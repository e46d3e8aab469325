package org.gas4j.api;

import java.util.List;
import java.util.Optional;

/**
 * A family of laws whose parameters a score-driven model can move. Implement {@link
 * UnivariateDistribution} or {@link MultivariateDistribution} in a public class with a public
 * constructor without arguments, and register it as a service of that interface.
 *
 * <p>One instance serves all threads, so it must hold no mutable state. Throughout, {@code theta}
 * holds the natural parameters in the order of {@link #parameters()}; the engine passes only values
 * inside their ranges that have no {@link #violation}.
 *
 * <p>An optional method throws {@link UnsupportedOperationException} unless overridden. The engine
 * sees which are overridden and works the others out numerically.
 */
public sealed interface Distribution permits UnivariateDistribution, MultivariateDistribution {
  /** Returns the name that users select this law by, such as {@code std}. */
  String name();

  /** Returns a few words for listings, such as "Student t". */
  default String description() {
    return name();
  }

  /** Returns the parameters in order. In a multivariate law each stands for a group of elements. */
  List<Parameter> parameters();

  /** Returns the values that an observation, or each coordinate of one, can take. */
  Support support();

  /**
   * Returns the rule that {@code theta} breaks although each value is in its own range, such as
   * "the variance must exceed the absolute mean". Such a point has zero likelihood.
   */
  default Optional<String> violation(double[] theta) {
    return Optional.empty();
  }
}
