package org.gas4j.backtest;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.gas4j.internal.util.Require;

/**
 * The log-likelihood of standardised residuals under DCC(1,1), with its exact gradient. The
 * coefficients are a, b and, for a unit-variance Student t, ν.
 */
final class DccLikelihood implements BaselineProblem.Likelihood {
  private final double[][] residuals;
  private final double[] target;
  private final int n;
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);
  private final DMatrixRMaj factor;
  private final double[] v;
  private final double[] w;

  /** Takes the rows of z, all NaN where missing, and Q̄ row after row. */
  DccLikelihood(double[][] residuals, double[] target) {
    this.residuals = residuals;
    this.target = target;
    n = residuals[0].length;
    factor = new DMatrixRMaj(n, n);
    v = new double[n];
    w = new double[n];
  }

  /** Moves Q on by a row; a missing one counts as Q itself. */
  static void step(double[] coefficients, double[] target, double[] z, double[] q) {
    double a = coefficients[0];
    double b = coefficients[1];
    for (int i = 0, entry = 0; i < z.length; i++) {
      for (int j = 0; j < z.length; j++, entry++) {
        double news = Double.isNaN(z[0]) ? q[entry] : z[i] * z[j];
        q[entry] = (1 - a - b) * target[entry] + a * news + b * q[entry];
      }
    }
  }

  @Override
  public double value(double[] coefficients, Tally tally) {
    boolean student = coefficients.length > 2;
    double nu = student ? coefficients[2] : Double.POSITIVE_INFINITY;
    double constant =
        student
            ? LogGamma.value((nu + n) / 2)
                - LogGamma.value(nu / 2)
                - 0.5 * n * Math.log(Math.PI * (nu - 2))
            : -0.5 * n * Math.log(2 * Math.PI);
    double slope =
        student ? (Digamma.value((nu + n) / 2) - Digamma.value(nu / 2) - n / (nu - 2)) / 2 : 0;
    double[] q = target.clone();
    double[] byA = new double[q.length];
    double[] byB = new double[q.length];
    double[] row = new double[coefficients.length];
    double sum = 0;
    for (double[] z : residuals) {
      Require.notInterrupted();
      boolean missing = Double.isNaN(z[0]);
      if (!missing) {
        sum += constant - logRootDeterminant(q, z);
        double length = 0;
        for (int i = 0; i < n; i++) {
          length += v[i] * w[i];
        }
        double weight = student ? (nu + n) / (nu - 2 + length) : 1;
        double log = student ? Math.log(1 + length / (nu - 2)) : 0;
        sum -= student ? (nu + n) / 2 * log : length / 2;
        if (student) {
          row[2] = slope + (weight * length / (nu - 2) - log) / 2;
        }
        differentiate(q, weight, byA, byB, row);
        tally.add(row);
      }
      double memory = coefficients[1] + (missing ? coefficients[0] : 0);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          int entry = i * n + j;
          byA[entry] = memory * byA[entry] + (missing ? q[entry] : z[i] * z[j]) - target[entry];
          byB[entry] = memory * byB[entry] + q[entry] - target[entry];
        }
      }
      step(coefficients, target, z, q);
    }
    return sum;
  }

  /** Returns ½ log det R, and leaves v = z √diag Q, w = Q⁻¹v and the inverse of Q's factor. */
  private double logRootDeterminant(double[] q, double[] z) {
    System.arraycopy(q, 0, factor.data, 0, q.length);
    if (!cholesky.decompose(factor)) {
      return Double.NaN;
    }
    double product = 1;
    for (int i = 0; i < n; i++) {
      double root = Math.sqrt(q[i * n + i]);
      product *= factor.unsafe_get(i, i) / root;
      v[i] = z[i] * root;
      w[i] = v[i];
    }
    TriangularSolver_DDRM.solveL(factor.data, w, n);
    TriangularSolver_DDRM.solveTranL(factor.data, w, n);
    TriangularSolver_DDRM.invertLower(factor.data, n);
    return Math.log(product);
  }

  private void differentiate(double[] q, double weight, double[] byA, double[] byB, double[] row) {
    row[0] = 0;
    row[1] = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double byEntry = weight * w[i] * w[j];
        for (int k = i; k < n; k++) {
          byEntry -= factor.unsafe_get(k, i) * factor.unsafe_get(k, j);
        }
        if (i == j) {
          byEntry = (byEntry + (1 - weight * w[i] * v[i]) / q[i * n + i]) / 2;
        }
        row[0] += byEntry * byA[i * n + j];
        row[1] += byEntry * byB[i * n + j];
      }
    }
  }
}
