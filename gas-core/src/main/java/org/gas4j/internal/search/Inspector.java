package org.gas4j.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Looks around a point that an optimiser returned, to see whether anything near it is better. */
final class Inspector {
  /** A gain in log-likelihood below this is no gain. */
  static final double NEGLIGIBLE = 1e-4;

  /** A coordinate is on its bound if putting it there costs less log-likelihood than this. */
  private static final double BOUND_COST = 1e-3;

  private static final double HESSIAN_STEP = 1e-4;
  private static final double[] STEPS = {1, 0.3, 0.1, 0.03, 0.01, 0.001};

  private final Problem problem;
  private final Spot spot;
  private final int size;
  private double[] bestPoint;
  private double bestValue;
  private boolean atEdge;

  Inspector(Problem problem, Spot spot) {
    this.problem = problem;
    this.spot = spot;
    size = spot.point.length;
    bestPoint = spot.point;
    bestValue = spot.value;
  }

  /**
   * Measures the Hessian and tries the directions in which it bends the wrong way.
   *
   * @return the measured curvature, or null if the likelihood ends too close by
   */
  @Nullable Curvature measure(Curvature guess) {
    DMatrixRMaj hessian = new DMatrixRMaj(size, size);
    double[] here = guess.whiten(spot.gradient);
    for (int j = 0; j < size; j++) {
      double[] z = new double[size];
      z[j] = HESSIAN_STEP;
      Spot beside = new Spot(problem, guess.move(spot.point, z));
      if (!beside.isFinite()) {
        return null;
      }
      double[] there = guess.whiten(beside.gradient);
      for (int i = 0; i < size; i++) {
        hessian.set(i, j, (there[i] - here[i]) / HESSIAN_STEP);
      }
    }
    Spectrum spectrum = new Spectrum(hessian);
    for (int k = 0; k < size; k++) {
      if (spectrum.value(k) < -NEGLIGIBLE) {
        tryBothWays(guess.move(new double[size], spectrum.vector(k)));
      }
    }
    return guess.replaced(spectrum.apply(Math::abs));
  }

  /** Tries each coordinate and the Newton direction by values alone, as a kink calls for. */
  void feelAround(Curvature guess, Curvature measured) {
    for (int j = 0; j < size; j++) {
      double[] direction = new double[size];
      direction[j] = guess.deviation(j);
      tryBothWays(direction);
    }
    for (Curvature curvature : List.of(guess, measured)) {
      tryBothWays(curvature.move(new double[size], curvature.whiten(spot.gradient)));
    }
  }

  private void tryBothWays(double[] direction) {
    for (double step : STEPS) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] point = spot.point.clone();
        for (int i = 0; i < size; i++) {
          point[i] += sign * step * direction[i];
        }
        double value = problem.value(point);
        atEdge |= step <= 0.01 && !Double.isFinite(value);
        if (value < bestValue) {
          bestValue = value;
          bestPoint = point;
        }
      }
    }
  }

  /** Returns a clearly better point, if one was tried. */
  @Nullable Spot better() {
    if (!(spot.value - bestValue > NEGLIGIBLE)) {
      return null;
    }
    Spot found = new Spot(problem, bestPoint);
    return found.isFinite() ? found : null;
  }

  /** Returns whether the likelihood was zero at a point very close by. */
  boolean atEdge() {
    return atEdge;
  }

  List<Integer> onBound(Curvature curvature) {
    List<Integer> found = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      double bound = problem.fold(j).nearestBound(spot.point[j]);
      if (Math.abs(bound - spot.point[j]) < 3 * curvature.deviation(j)) {
        double[] point = spot.point.clone();
        point[j] = bound;
        if (problem.value(point) < spot.value + BOUND_COST) {
          found.add(j);
        }
      }
    }
    return List.copyOf(found);
  }
}
