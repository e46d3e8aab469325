package org.gas4j.internal.filter;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The inverse of an information matrix M, or its symmetric square root, and how it moves with M.
 */
final class InformationPower {
  private final int size;
  private final boolean root;
  private final double[] last;
  private final DMatrixRMaj power;
  private final DMatrixRMaj vectors;
  private final double[] roots;
  private final DMatrixRMaj rotated;
  private final DMatrixRMaj scratch;
  private final double[] left;
  private final double[] right;
  private final EigenDecomposition_F64<DMatrixRMaj> eigen;
  private boolean defined;

  InformationPower(int size, boolean root) {
    this.size = size;
    this.root = root;
    last = new double[size * size];
    power = new DMatrixRMaj(size, size);
    vectors = new DMatrixRMaj(size, size);
    rotated = new DMatrixRMaj(size, size);
    scratch = new DMatrixRMaj(size, size);
    roots = new double[size];
    left = new double[size];
    right = new double[size];
    eigen = DecompositionFactory_DDRM.eig(size, true, true);
  }

  /** Takes a new matrix and returns whether it is positive definite. */
  boolean set(double[] information) {
    if (size == 1) {
      roots[0] = Math.sqrt(information[0]);
      vectors.data[0] = 1;
      power.data[0] = 1 / (root ? roots[0] : information[0]);
      return information[0] > 0;
    }
    if (!Arrays.equals(information, last)) {
      System.arraycopy(information, 0, last, 0, last.length);
      System.arraycopy(information, 0, scratch.data, 0, last.length);
      defined = isFinite(information) && (root ? inverseRoot() : invert());
    }
    return defined;
  }

  private static boolean isFinite(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return Double.isFinite(sum);
  }

  private boolean invert() {
    // The unit diagonal keeps the test for singularity free of the data's units.
    for (int i = 0; i < size; i++) {
      roots[i] = 1 / Math.sqrt(scratch.unsafe_get(i, i));
    }
    rescale(scratch);
    boolean solved = CommonOps_DDRM.invertSPD(scratch, power);
    rescale(power);
    return solved && isFinite(power.data);
  }

  private void rescale(DMatrixRMaj matrix) {
    CommonOps_DDRM.multRows(roots, matrix);
    CommonOps_DDRM.multCols(matrix, roots);
  }

  private boolean inverseRoot() {
    if (!eigen.decompose(scratch)) {
      return false;
    }
    for (int k = 0; k < size; k++) {
      roots[k] = Math.sqrt(eigen.getEigenvalue(k).real);
      DMatrixRMaj vector = eigen.getEigenVector(k);
      for (int i = 0; i < size; i++) {
        vectors.unsafe_set(k, i, vector.data[i]);
        scratch.unsafe_set(k, i, vector.data[i] / roots[k]);
      }
    }
    CommonOps_DDRM.multTransA(vectors, scratch, power);
    return isFinite(power.data);
  }

  /** Writes the power times a vector. */
  void times(double[] vector, double[] result) {
    multiply(power, vector, result);
  }

  private void multiply(DMatrixRMaj matrix, double[] vector, double[] result) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += matrix.data[i * size + j] * vector[j];
      }
      result[i] = sum;
    }
  }

  /** Writes the gradient of u′ · power · v in the entries of M. */
  void sensitivity(double[] u, double[] v, DMatrixRMaj result) {
    multiply(root ? vectors : power, u, left);
    multiply(root ? vectors : power, v, right);
    DMatrixRMaj target = root && size > 1 ? rotated : result;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        // For the root, the divided difference of λ^(−1/2) (Daleckii and Krein).
        double divisor = root ? roots[i] * roots[j] * (roots[i] + roots[j]) : 1;
        target.unsafe_set(i, j, -left[i] * right[j] / divisor);
      }
    }
    if (root && size > 1) {
      CommonOps_DDRM.multTransA(vectors, rotated, scratch);
      CommonOps_DDRM.mult(scratch, vectors, result);
    }
  }
}
