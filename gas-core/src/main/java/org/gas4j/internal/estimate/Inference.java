package org.gas4j.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.search.Covariance;
import org.gas4j.internal.search.Spectrum;
import org.gas4j.internal.util.Streams;

/** The covariance of the estimated coefficients. */
public final class Inference {
  private final Estimation estimation;
  private final DMatrixRMaj byCoordinate;
  private final DMatrixRMaj covariance;
  private final Map<Integer, String> notes = new HashMap<>();
  private final Map<Integer, String> gaps = new HashMap<>();

  /** Measures the Hessian, at the cost of two gradients for each free coefficient. */
  public Inference(Estimation estimation, boolean sandwich) {
    this.estimation = estimation;
    Coordinates coordinates = estimation.coordinates;
    GasProblem problem = new GasProblem(coordinates, estimation.sample);
    Covariance measured = new Covariance(problem, estimation.peak, estimation.held());
    if (measured.isRough() && !sandwich) {
      measured.prefer(RowScores.outerProducts(estimation, measured));
    }
    measured.gaps().forEach((j, reason) -> gaps.put(coordinates.coefficient(j), reason));
    for (int j = 0; measured.isRough() && j < coordinates.size(); j++) {
      notes.put(
          coordinates.coefficient(j), "approximate: the likelihood is not smooth at its peak");
    }
    notes.putAll(gaps);
    byCoordinate =
        sandwich
            ? Covariance.transform(measured.matrix(), RowScores.outerProducts(estimation, measured))
            : measured.matrix();
    covariance = Covariance.transform(jacobian(estimation), byCoordinate);
  }

  private static DMatrixRMaj jacobian(Estimation estimation) {
    Coordinates coordinates = estimation.coordinates;
    Dynamics dynamics = estimation.dynamics();
    int count = dynamics.coefficients().length;
    DMatrixRMaj jacobian = new DMatrixRMaj(count, coordinates.size());
    double[] row = new double[coordinates.size()];
    for (int i = 0; i < count; i++) {
      double[] unit = new double[count];
      unit[i] = 1;
      coordinates.pullBack(estimation.peak.point(), dynamics, unit, row);
      System.arraycopy(row, 0, jacobian.data, i * row.length, row.length);
    }
    return jacobian;
  }

  /** Returns the matrix, with zeros for a fixed coefficient and NaN for one without an error. */
  public double[][] covariance() {
    double[][] matrix = new double[covariance.numRows][covariance.numRows];
    for (int i = 0; i < matrix.length; i++) {
      int row = i;
      Arrays.setAll(
          matrix[i],
          j -> gaps.containsKey(row) || gaps.containsKey(j) ? Double.NaN : covariance.get(row, j));
    }
    return matrix;
  }

  /** Returns why a coefficient's standard error is missing or doubtful, or "". */
  public String note(int coefficient) {
    return notes.getOrDefault(coefficient, "");
  }

  /** Returns the warning that the likelihood has no peak around the estimate, if it has none. */
  public List<String> warnings() {
    return gaps.size() > estimation.held().size()
        ? List.of(
            "the estimate is the highest point nearby, but the likelihood shows no clear peak"
                + " around it, so some standard errors are missing and other values may fit as"
                + " well")
        : List.of();
  }

  Set<Integer> gaps() {
    return gaps.keySet();
  }

  /**
   * Draws stable coefficients, from a normal law in the search's coordinates so that bounds hold.
   */
  List<Dynamics> draw(int count, long seed) {
    int size = byCoordinate.numRows;
    double[] deviations = new double[size];
    Arrays.setAll(
        deviations, j -> byCoordinate.get(j, j) > 0 ? Math.sqrt(byCoordinate.get(j, j)) : 1);
    DMatrixRMaj root = byCoordinate.copy();
    CommonOps_DDRM.divideRows(deviations, root);
    CommonOps_DDRM.divideCols(root, deviations);
    root =
        size == 0 ? root : new Spectrum(root).apply(value -> value > 1e-14 ? Math.sqrt(value) : 0);
    RandomGenerator random = Streams.of(seed, 0);
    List<Dynamics> drawn = new ArrayList<>();
    for (long attempt = 0; drawn.size() < count; attempt++) {
      if (attempt > 100L * count) {
        throw new InvalidInputException(
            estimation.sample.name()
                + ": nearly all coefficients near the estimate are unstable, so there are no"
                + " bands");
      }
      double[] point = estimation.peak.point().clone();
      for (int j = 0; j < size; j++) {
        double z = random.nextGaussian();
        for (int i = 0; i < size; i++) {
          point[i] += deviations[i] * root.get(i, j) * z;
        }
      }
      Dynamics dynamics = estimation.coordinates.dynamics(point);
      if (dynamics.unstableBlock() < 0) {
        drawn.add(dynamics);
      }
    }
    return drawn;
  }
}
