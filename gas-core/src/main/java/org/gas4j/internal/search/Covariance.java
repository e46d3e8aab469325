package org.gas4j.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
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

  private final Problem problem;
  private final Spot centre;
  private final double[] deviations;
  private final DMatrixRMaj matrix;
  private final Map<Integer, String> gaps;
  private boolean kinked;

  /**
   * Measures it.
   *
   * @param held the coordinates to treat as constants, each with the reason
   */
  public Covariance(Problem problem, Peak peak, Map<Integer, String> held) {
    this.problem = problem;
    int size = peak.point().length;
    centre = new Spot(problem, peak.point());
    deviations = IntStream.range(0, size).mapToDouble(peak.curvature()::deviation).toArray();
    gaps = new TreeMap<>(held);
    matrix = new DMatrixRMaj(size, size);
    List<Integer> free = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      if (!held.containsKey(j)) {
        double[] column = column(j);
        if (Arrays.stream(column).allMatch(Double::isFinite)) {
          free.add(j);
          columns.add(column);
        } else {
          gaps.put(j, "the likelihood is zero right beside the estimate");
        }
      }
    }
    if (!free.isEmpty()) {
      invert(free, columns);
    }
  }

  private double[] column(int j) {
    double step = STEP * deviations[j];
    Spot up = beside(j, step);
    Spot down = beside(j, -step);
    double rise = up.gradient[j] - down.gradient[j];
    double asymmetry = up.gradient[j] - 2 * centre.gradient[j] + down.gradient[j];
    if (Math.abs(asymmetry) > 0.5 * Math.abs(rise) && Math.abs(asymmetry) * deviations[j] > 1e-4) {
      // At a kink the curvature is the average over about one standard error.
      kinked = true;
      for (int i = 0; i < 60 && up.value + down.value - 2 * centre.value < 1; i++) {
        step *= Math.sqrt(2);
        up = beside(j, step);
        down = beside(j, -step);
      }
      deviations[j] = step;
    }
    double[] column = new double[deviations.length];
    for (int i = 0; i < column.length; i++) {
      column[i] =
          up.isFinite() && down.isFinite()
              ? (up.gradient[i] - down.gradient[i]) / (2 * step)
              : Double.NaN;
    }
    return column;
  }

  private Spot beside(int coordinate, double step) {
    double[] point = centre.point.clone();
    point[coordinate] += step;
    return new Spot(problem, point);
  }

  private void invert(List<Integer> free, List<double[]> columns) {
    int size = free.size();
    DMatrixRMaj scaled = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double units = deviations[free.get(i)] * deviations[free.get(j)];
        scaled.set(i, j, columns.get(j)[free.get(i)] * units);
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
    return matrix.get(coordinate, coordinate) == 0;
  }

  /** Returns the coordinates without a standard error, each with the reason. */
  public Map<Integer, String> gaps() {
    return gaps;
  }

  /** Returns whether the likelihood has a kink at the peak. */
  public boolean kinked() {
    return kinked;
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
