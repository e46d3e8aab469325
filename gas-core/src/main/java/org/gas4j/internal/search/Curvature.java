package org.gas4j.internal.search;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * An estimate of a problem's Hessian, as the factor L of L L′. In the coordinates z = L′x the
 * Hessian is near the identity, whatever the data's units.
 */
public final class Curvature {
  private final double[] ridge;
  private final DMatrixRMaj lower;
  private final int size;

  private Curvature(DMatrixRMaj lower, double[] ridge) {
    this.lower = lower;
    this.ridge = ridge;
    size = ridge.length;
  }

  /**
   * Returns a Hessian with a ridge added.
   *
   * @param ridge for each coordinate, one over the square of the longest step that makes sense; it
   *     keeps steps finite along directions that the data do not identify
   */
  public static Curvature of(DMatrixRMaj hessian, double[] ridge) {
    DMatrixRMaj matrix = hessian.copy();
    for (int i = 0; i < ridge.length; i++) {
      matrix.add(i, i, ridge[i]);
    }
    if (!factor(matrix)) {
      matrix.zero();
      for (int i = 0; i < ridge.length; i++) {
        double diagonal = Math.abs(hessian.get(i, i));
        matrix.set(i, i, Math.sqrt(ridge[i] + (Double.isFinite(diagonal) ? diagonal : 0)));
      }
    }
    return new Curvature(matrix, ridge);
  }

  private static boolean factor(DMatrixRMaj matrix) {
    return new CholeskyDecompositionInner_DDRM(true).decompose(matrix)
        && Double.isFinite(CommonOps_DDRM.elementSum(matrix));
  }

  /** Returns the curvature whose Hessian in z is this positive definite matrix. */
  Curvature refined(DMatrixRMaj whitened) {
    DMatrixRMaj factor = whitened.copy();
    return factor(factor) ? new Curvature(CommonOps_DDRM.mult(lower, factor, null), ridge) : this;
  }

  /** Returns the curvature whose Hessian in z is this semidefinite matrix, with the ridge added. */
  Curvature replaced(DMatrixRMaj whitened) {
    DMatrixRMaj half = CommonOps_DDRM.mult(lower, whitened, null);
    return of(CommonOps_DDRM.multTransB(half, lower, null), ridge);
  }

  /** Returns origin + L′⁻¹z. */
  double[] move(double[] origin, double[] z) {
    double[] point = z.clone();
    TriangularSolver_DDRM.solveTranL(lower.data, point, size);
    for (int i = 0; i < size; i++) {
      point[i] += origin[i];
    }
    return point;
  }

  /** Returns a gradient in z. */
  double[] whiten(double[] gradient) {
    double[] result = gradient.clone();
    TriangularSolver_DDRM.solveL(lower.data, result, size);
    return result;
  }

  /** Returns the gain that a Newton step promises. */
  double promise(double[] gradient) {
    double sum = 0;
    for (double component : whiten(gradient)) {
      sum += component * component;
    }
    return sum / 2;
  }

  /** Returns a coordinate's standard deviation with the others held. */
  double deviation(int coordinate) {
    double sum = 0;
    for (int j = 0; j <= coordinate; j++) {
      sum += lower.unsafe_get(coordinate, j) * lower.unsafe_get(coordinate, j);
    }
    return 1 / Math.sqrt(sum);
  }

  /** Returns the longest step along a coordinate that makes sense. */
  double reach(int coordinate) {
    return 1 / Math.sqrt(ridge[coordinate]);
  }
}
