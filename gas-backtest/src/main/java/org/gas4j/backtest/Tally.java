package org.gas4j.backtest;

import org.ejml.data.DMatrixRMaj;

/** Sums the rows' gradients of a log-likelihood and, if asked, their outer products. */
final class Tally {
  final double[] gradient;
  final DMatrixRMaj outer;

  Tally(int size, boolean withOuter) {
    gradient = new double[size];
    outer = withOuter ? new DMatrixRMaj(size, size) : new DMatrixRMaj(0, 0);
  }

  void add(double[] row) {
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] += row[i];
    }
    for (int i = 0; i < outer.numRows; i++) {
      for (int j = 0; j < row.length; j++) {
        outer.data[i * row.length + j] += row[i] * row[j];
      }
    }
  }
}
