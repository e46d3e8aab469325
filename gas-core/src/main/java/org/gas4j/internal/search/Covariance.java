package org.gas4j.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The covariance of a peak's coordinates, from the inverse of an accurate Hessian. */
public final class Covariance {
  /** In standard errors. */
  private static final double STEP = 3e-3;

  /**
   * An eigenvalue of the Hessian, scaled to a unit diagonal, that differences cannot tell from 0.
   */
  private static final double SINGULAR = 1e-7;

  /** In standard errors: a step over which a smooth log-likelihood is still a parabola. */
  private static final double PROBE = 0.3;

  /** The most by which the curvature of a smooth log-likelihood differs between those two steps. */
  private static final double SMOOTH = 0.1;

  private final Problem problem;
  private final double[] centre;
  private final double height;
  private final double[] deviations;
  private final List<Integer> free = new ArrayList<>();
  private final DMatrixRMaj hessian;
  private final DMatrixRMaj matrix;
  private final Map<Integer, String> gaps;
  private boolean rough;

  /**
   * Measures it.
   *
   * @param held the coordinates to treat as constants, each with the reason
   */
  public Covariance(Problem problem, Peak peak, Map<Integer, String> held) {
    this.problem = problem;
    centre = peak.point();
    height = -peak.logLikelihood();
    int size = centre.length;
    deviations = IntStream.range(0, size).mapToDouble(peak.curvature()::deviation).toArray();
    gaps = new TreeMap<>(held);
    hessian = new DMatrixRMaj(size, size);
    matrix = new DMatrixRMaj(size, size);
    for (int j = 0; j < size; j++) {
      if (!held.containsKey(j)) {
        double secant = secantCurvature(j, peak.curvature().reach(j));
        if (measure(j, STEP)) {
          free.add(j);
          rough = rough || !isSmooth(j, secant);
        } else {
          gaps.put(j, "the likelihood is zero right beside the estimate");
        }
      }
    }
    if (rough) { // Kinks and cusps average out over a step that spans many of them.
      free.forEach(j -> measure(j, 1.5));
    }
    invert(hessian);
  }

  /**
   * Returns the curvature that values alone show, or NaN along a flat coordinate, and corrects the
   * coordinate's deviation: the search's own is far too small at a kink.
   */
  private double secantCurvature(int j, double reach) {
    for (int attempt = 0; attempt < 40; attempt++) {
      double step = PROBE * deviations[j];
      double rise = rise(j, step);
      if (rise > 4 * PROBE * PROBE) {
        deviations[j] /= 1.9;
      } else if (rise > PROBE * PROBE / 4) {
        return rise / (step * step);
      } else if (2 * deviations[j] < reach) {
        deviations[j] *= 2;
      } else {
        break;
      }
    }
    return Double.NaN;
  }

  private double rise(int j, double step) {
    return problem.value(beside(j, step)) + problem.value(beside(j, -step)) - 2 * height;
  }

  /** Where the likelihood is smooth but no parabola, Richardson's extrapolation removes the gap. */
  private boolean isSmooth(int j, double secant) {
    if (!(Math.abs(hessian.get(j, j) / secant - 1) > SMOOTH)) {
      return true;
    }
    double step = PROBE * deviations[j] / 2;
    double extrapolated = (4 * rise(j, step) / (step * step) - secant) / 3;
    return Math.abs(hessian.get(j, j) / extrapolated - 1) <= SMOOTH;
  }

  /** Writes a column of the Hessian, unless the likelihood ends within so many deviations. */
  private boolean measure(int j, double distance) {
    double step = distance * deviations[j];
    Spot up = new Spot(problem, beside(j, step));
    Spot down = new Spot(problem, beside(j, -step));
    boolean defined = up.isFinite() && down.isFinite();
    for (int i = 0; defined && i < centre.length; i++) {
      hessian.set(i, j, (up.gradient[i] - down.gradient[i]) / (2 * step));
    }
    return defined;
  }

  private double[] beside(int coordinate, double step) {
    double[] point = centre.clone();
    point[coordinate] += step;
    return point;
  }

  /**
   * Inverts the outer products of the rows' gradients in the Hessian's place, if they resemble it.
   * They estimate the same information, and do so better where the likelihood is rough.
   */
  public void prefer(DMatrixRMaj outerProducts) {
    if (free.stream()
        .allMatch(j -> Math.abs(Math.log(outerProducts.get(j, j) / hessian.get(j, j))) < 1)) {
      free.forEach(gaps::remove);
      invert(outerProducts);
    }
  }

  private void invert(DMatrixRMaj information) {
    int size = free.size();
    if (size == 0) {
      return;
    }
    DMatrixRMaj scaled = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double units = deviations[free.get(i)] * deviations[free.get(j)];
        scaled.set(i, j, information.get(free.get(i), free.get(j)) * units);
      }
    }
    Spectrum spectrum = new Spectrum(scaled);
    for (int k = 0; k < size; k++) {
      if (spectrum.value(k) < SINGULAR) {
        double[] direction = spectrum.vector(k);
        for (int i = 0; i < size; i++) {
          if (direction[i] * direction[i] > 0.01 / size) {
            gaps.put(free.get(i), "not identified: the likelihood has no peak in its direction");
          }
        }
      }
    }
    DMatrixRMaj inverse = spectrum.apply(value -> value < SINGULAR ? 0 : 1 / value);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double units = deviations[free.get(i)] * deviations[free.get(j)];
        matrix.set(free.get(i), free.get(j), inverse.get(i, j) * units);
      }
    }
  }

  /** Returns the covariance, zero where a coordinate is held. */
  public DMatrixRMaj matrix() {
    return matrix.copy();
  }

  /** Returns whether the covariance treats a coordinate as a constant. */
  public boolean isHeld(int coordinate) {
    return !free.contains(coordinate);
  }

  /** Returns the coordinates without a standard error, each with the reason. */
  public Map<Integer, String> gaps() {
    return gaps;
  }

  /**
   * Returns whether the likelihood is rough at the peak, as it is under a law with a kink or cusp.
   */
  public boolean isRough() {
    return rough;
  }

  /** Returns a step along a coordinate that suits a difference. */
  public double step(int coordinate) {
    return STEP * deviations[coordinate] / 10;
  }

  /** Returns A M A′. */
  public static DMatrixRMaj transform(DMatrixRMaj outer, DMatrixRMaj middle) {
    return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(outer, middle, null), outer, null);
  }
}
