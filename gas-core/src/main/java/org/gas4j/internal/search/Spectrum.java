package org.gas4j.internal.search;

import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues and eigenvectors of the symmetric part of a finite matrix. */
public final class Spectrum {
  private final double[] values;
  private final DMatrixRMaj vectors;

  public Spectrum(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    DMatrixRMaj symmetric = CommonOps_DDRM.transpose(matrix, null);
    CommonOps_DDRM.add(0.5, matrix, 0.5, symmetric, symmetric);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(symmetric)) {
      throw new IllegalStateException("no eigenvalues for a symmetric matrix of size " + size);
    }
    values = new double[size];
    vectors = new DMatrixRMaj(size, size);
    for (int k = 0; k < size; k++) {
      values[k] = eigen.getEigenvalue(k).real;
      System.arraycopy(eigen.getEigenVector(k).data, 0, vectors.data, k * size, size);
    }
  }

  int size() {
    return values.length;
  }

  double value(int index) {
    return values[index];
  }

  double[] vector(int index) {
    return CommonOps_DDRM.extractRow(vectors, index, null).data;
  }

  /** Returns the matrix with a function applied to its eigenvalues. */
  public DMatrixRMaj apply(DoubleUnaryOperator function) {
    double[] mapped = new double[values.length];
    for (int k = 0; k < mapped.length; k++) {
      mapped[k] = function.applyAsDouble(values[k]);
    }
    DMatrixRMaj scaled = vectors.copy();
    CommonOps_DDRM.multRows(mapped, scaled);
    return CommonOps_DDRM.multTransA(vectors, scaled, null);
  }
}
