package org.gas4j.backtest;

import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gas4j.internal.search.Spectrum;

/** Least squares with a constant, on regressors that may be constant or collinear. */
final class Regression {
  private static final double SINGULAR = 1e-10;

  /** The sum of the squared fitted values around their mean. */
  final double explained;

  /** The number of independent regressors, the constant aside. */
  final int rank;

  /** Takes the response and a function that fills in a row's regressors. */
  Regression(double[] response, int width, BiConsumer<Integer, double[]> regressors) {
    double[] row = new double[width];
    double[] first = new double[width];
    double[] means = new double[width];
    regressors.accept(0, first);
    for (int t = 0; t < response.length; t++) {
      regressors.accept(t, row);
      for (int i = 0; i < width; i++) {
        means[i] += (row[i] - first[i]) / response.length; // Exactly zero for a constant.
      }
    }
    DMatrixRMaj gram = new DMatrixRMaj(width, width);
    DMatrixRMaj cross = new DMatrixRMaj(width, 1);
    double[] centred = Samples.centred(response);
    for (int t = 0; t < response.length; t++) {
      regressors.accept(t, row);
      for (int i = 0; i < width; i++) {
        row[i] = row[i] - first[i] - means[i];
        cross.data[i] += row[i] * centred[t];
        for (int j = 0; j <= i; j++) {
          gram.data[i * width + j] += (i == j ? 1 : 2) * row[i] * row[j];
        }
      }
    }
    for (int i = 0; i < width; i++) {
      row[i] = gram.get(i, i) > 0 ? 1 / Math.sqrt(gram.get(i, i)) : 0;
    }
    CommonOps_DDRM.multRows(row, gram);
    CommonOps_DDRM.multCols(gram, row);
    CommonOps_DDRM.multRows(row, cross);
    Spectrum spectrum = new Spectrum(gram); // It takes the symmetric part of the doubled triangle.
    DMatrixRMaj inverse = spectrum.apply(value -> value > SINGULAR ? 1 / value : 0);
    explained = CommonOps_DDRM.dot(cross, CommonOps_DDRM.mult(inverse, cross, null));
    rank =
        (int) Math.round(CommonOps_DDRM.trace(spectrum.apply(value -> value > SINGULAR ? 1 : 0)));
  }
}
