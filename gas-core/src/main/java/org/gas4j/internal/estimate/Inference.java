package org.gas4j.internal.estimate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.search.Covariance;

/** The covariance of the estimated coefficients. */
public final class Inference {
  private final DMatrixRMaj covariance;
  private final Map<Integer, String> notes = new HashMap<>();
  private final Map<Integer, String> gaps = new HashMap<>();

  /** Measures the Hessian, at the cost of two gradients for each free coefficient. */
  public Inference(Estimation estimation) {
    Coordinates coordinates = estimation.coordinates;
    GasProblem problem = new GasProblem(coordinates, estimation.sample);
    Covariance measured = new Covariance(problem, estimation.peak, estimation.held());
    measured.gaps().forEach((j, reason) -> gaps.put(coordinates.coefficient(j), reason));
    for (int j = 0; measured.kinked() && j < coordinates.size(); j++) {
      notes.put(coordinates.coefficient(j), "approximate: the likelihood has a kink at its peak");
    }
    notes.putAll(gaps);
    covariance = Covariance.transform(jacobian(estimation), measured.matrix());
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
}
