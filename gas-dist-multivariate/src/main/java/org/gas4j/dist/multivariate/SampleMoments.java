package org.gas4j.dist.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.gas4j.api.InvalidInputException;

/** The means, standard deviations and correlations of a sample of complete rows. */
final class SampleMoments {
  /** Less of a column's variance left unexplained than this is rounding in the file. */
  private static final double COLLINEAR = 1e-9;

  final double[] means;
  final double[] deviations;
  private final DMatrixRMaj correlation;

  SampleMoments(double[][] sample) {
    DMatrixRMaj centred = new DMatrixRMaj(sample);
    int n = centred.numCols;
    means = new double[n];
    Arrays.setAll(
        means, i -> Arrays.stream(sample).mapToDouble(row -> row[i]).sum() / sample.length);
    for (int entry = 0; entry < centred.data.length; entry++) {
      centred.data[entry] -= means[entry % n];
    }
    correlation = CommonOps_DDRM.multTransA(centred, centred, null);
    CommonOps_DDRM.divide(correlation, sample.length);
    deviations = new double[n];
    Arrays.setAll(deviations, i -> Math.sqrt(correlation.get(i, i)));
    CommonOps_DDRM.divideRows(deviations, correlation);
    CommonOps_DDRM.divideCols(correlation, deviations);
  }

  /**
   * Returns the means, the deviations times a factor, the correlations, then any further values.
   */
  double[] ellipticalStart(List<String> columns, double factor, double... shapes) {
    requireIndependent(columns);
    int n = means.length;
    double[] theta = Arrays.copyOf(means, 2 * n + Correlations.pairs(n) + shapes.length);
    int pair = 2 * n;
    for (int j = 0; j < n; j++) {
      theta[n + j] = factor * deviations[j];
      for (int i = j + 1; i < n; i++) {
        theta[pair++] = correlation.get(j, i);
      }
    }
    System.arraycopy(shapes, 0, theta, pair, shapes.length);
    return theta;
  }

  /** Regresses each column on those before it, growing the Cholesky factor by a row at a time. */
  private void requireIndependent(List<String> columns) {
    int n = means.length;
    DMatrixRMaj factor = new DMatrixRMaj(n, n);
    factor.set(0, 0, 1);
    for (int i = 1; i < n; i++) {
      double[] known = CommonOps_DDRM.extract(factor, 0, i, 0, i).data;
      double[] row = Arrays.copyOfRange(correlation.data, i * n, i * n + i);
      TriangularSolver_DDRM.solveL(known, row, i);
      double unexplained = 1 - Arrays.stream(row).map(value -> value * value).sum();
      if (!(unexplained > COLLINEAR)) {
        TriangularSolver_DDRM.solveTranL(known, row, i);
        throw collinear(columns, i, row);
      }
      System.arraycopy(row, 0, factor.data, i * n, i);
      factor.set(i, i, Math.sqrt(unexplained));
    }
  }

  private static InvalidInputException collinear(List<String> columns, int column, double[] betas) {
    List<String> involved = new ArrayList<>();
    for (int j = 0; j < betas.length; j++) {
      if (Math.abs(betas[j]) > 1e-4) {
        involved.add(columns.get(j));
      }
    }
    return new InvalidInputException(
        "the columns "
            + String.join(", ", involved)
            + " and "
            + columns.get(column)
            + (involved.size() == 1 ? " are identical or collinear" : " are collinear")
            + ", so their correlation matrix is singular; leave one out");
  }
}
