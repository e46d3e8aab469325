package org.gas4j.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a search ended, and the engine's verdict on it. */
public final class Peak {
  private final double[] point;
  private final double logLikelihood;
  private final Curvature curvature;
  private final int iterations;
  private final List<Integer> onBound;
  private final @Nullable String failure;
  private final boolean erratic;

  Peak(
      Spot spot,
      Curvature curvature,
      int iterations,
      List<Integer> onBound,
      @Nullable String failure,
      boolean erratic) {
    this.erratic = erratic;
    point = spot.point;
    logLikelihood = -spot.value;
    this.curvature = curvature;
    this.iterations = iterations;
    this.onBound = onBound;
    this.failure = failure;
  }

  /** Returns the coordinates, which the caller must not change. */
  public double[] point() {
    return point;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  public Curvature curvature() {
    return curvature;
  }

  public int iterations() {
    return iterations;
  }

  /** Returns the coordinates that could be put on a bound at no cost in likelihood. */
  public List<Integer> onBound() {
    return onBound;
  }

  public boolean converged() {
    return failure == null;
  }

  /** Returns whether the search failed on a slope so steep that the likelihood is noise there. */
  public boolean isErratic() {
    return erratic;
  }

  /** Returns the warning that says why this is not a maximum, if it is not. */
  public List<String> warnings() {
    return failure == null ? List.of() : List.of("the fit did not converge: " + failure);
  }
}
