package org.gas4j.dist.multivariate;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/**
 * The information of the normal and Student t laws in kernel coordinates (Lange, Little and Taylor,
 * 1989). A log scale or an angle changes one row i of the factor D L, by d_i times a vector v, so
 * each trace in the general formula is a product of two inner products.
 */
final class EllipticalInformation {
  private final int n;
  private final double[] point;

  /** By log scale, then by angle: the row that it changes. */
  private final int[] rows;

  /** The inner products of the v. */
  private final DMatrixRMaj overlaps;

  /** Each v times L⁻¹. */
  private final DMatrixRMaj solved;

  private final DMatrixRMaj inverseCorrelation;

  EllipticalInformation(int n, double[] point, Cotangents angles) {
    this.n = n;
    this.point = point;
    DMatrixRMaj factor = new DMatrixRMaj(n, n);
    rows = new int[n + Correlations.pairs(n)];
    DMatrixRMaj changes = new DMatrixRMaj(rows.length, n);
    double[] sines = new double[n];
    Arrays.fill(sines, 1);
    for (int j = 0, pair = 0; j < n; j++) {
      factor.unsafe_set(j, j, sines[j]);
      for (int i = j + 1; i < n; i++, pair++) {
        sines[i] /= angles.cosecant[pair];
        factor.unsafe_set(i, j, sines[i] * angles.cotangent[pair]);
        changes.unsafe_set(n + pair, j, -sines[i]);
      }
    }
    System.arraycopy(factor.data, 0, changes.data, 0, n * n);
    for (int j = 0, pair = 0; j < n; j++) {
      rows[j] = j;
      for (int i = j + 1; i < n; i++, pair++) {
        rows[n + pair] = i;
        for (int k = j + 1; k <= i; k++) {
          changes.unsafe_set(n + pair, k, angles.cotangent[pair] * factor.unsafe_get(i, k));
        }
      }
    }
    TriangularSolver_DDRM.invertLower(factor.data, n);
    overlaps = CommonOps_DDRM.multTransB(changes, changes, null);
    solved = CommonOps_DDRM.mult(changes, factor, null);
    inverseCorrelation = CommonOps_DDRM.multTransA(factor, factor, null);
  }

  void write(Radial radial, boolean student, double[] information) {
    int size = point.length;
    double damping = 2 * radial.damping();
    Arrays.fill(information, 0, size * size, 0);
    double[] precision = new double[n];
    Arrays.setAll(precision, i -> Math.exp(-point[n + i]));
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        information[i * size + k] =
            (1 - damping) * inverseCorrelation.unsafe_get(i, k) * precision[i] * precision[k];
      }
    }
    for (int a = 0; a < rows.length; a++) {
      double trace = solved.unsafe_get(a, rows[a]);
      for (int b = 0; b <= a; b++) {
        double gaussian =
            inverseCorrelation.unsafe_get(rows[a], rows[b]) * overlaps.unsafe_get(a, b)
                + solved.unsafe_get(a, rows[b]) * solved.unsafe_get(b, rows[a]);
        double value = (1 - damping) * gaussian - damping * trace * solved.unsafe_get(b, rows[b]);
        information[(n + a) * size + n + b] = value;
        information[(n + b) * size + n + a] = value;
      }
      if (student) {
        information[(n + a) * size + size - 1] = radial.crossInformation() * trace;
        information[(size - 1) * size + n + a] = radial.crossInformation() * trace;
      }
    }
    if (student) {
      information[size * size - 1] = radial.shapeInformation();
    }
  }
}
