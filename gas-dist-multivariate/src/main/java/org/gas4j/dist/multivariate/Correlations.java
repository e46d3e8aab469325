package org.gas4j.dist.multivariate;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Link;
import org.jspecify.annotations.Nullable;

/**
 * The link from hyperspherical angles to a correlation matrix R = L L′, where row i of L is (cos
 * φ_1i, sin φ_1i cos φ_2i, …, Π sin φ_ji). Angles and correlations are both stored for the pairs
 * (1,2), (1,3) … (1,N), (2,3) and so on. Reference: Pinheiro and Bates (1996).
 */
final class Correlations implements Link {
  static final String RULE = "the correlations must form a positive definite matrix";

  static int pairs(int dimension) {
    return dimension * (dimension - 1) / 2;
  }

  private static int dimension(int pairs) {
    return (int) Math.round((1 + Math.sqrt(1 + 8.0 * pairs)) / 2);
  }

  /** Returns L from the angles that start at an index. */
  static DMatrixRMaj factorOfAngles(int n, double[] angles, int from) {
    DMatrixRMaj factor = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      factor.unsafe_set(i, i, 1);
    }
    int pair = from;
    for (int j = 0; j < n; j++) {
      for (int i = j + 1; i < n; i++, pair++) {
        double sines = factor.unsafe_get(i, i);
        factor.unsafe_set(i, j, sines * Math.cos(angles[pair]));
        factor.unsafe_set(i, i, sines * Math.sin(angles[pair]));
      }
    }
    return factor;
  }

  /** Returns R from the correlations that start at an index. */
  static DMatrixRMaj matrix(int n, double[] correlations, int from) {
    DMatrixRMaj matrix = new DMatrixRMaj(n, n);
    int pair = from;
    for (int j = 0; j < n; j++) {
      matrix.unsafe_set(j, j, 1);
      for (int i = j + 1; i < n; i++, pair++) {
        matrix.unsafe_set(i, j, correlations[pair]);
        matrix.unsafe_set(j, i, correlations[pair]);
      }
    }
    return matrix;
  }

  /** Returns L from the correlations that start at an index, or null if they break the rule. */
  static @Nullable DMatrixRMaj findFactor(int n, double[] correlations, int from) {
    DMatrixRMaj factor = matrix(n, correlations, from);
    boolean definite = new CholeskyDecompositionInner_DDRM(true).decompose(factor);
    return definite && factor.unsafe_get(n - 1, n - 1) > 0 ? factor : null;
  }

  static DMatrixRMaj factor(int n, double[] correlations, int from) {
    DMatrixRMaj factor = findFactor(n, correlations, from);
    if (factor == null) {
      throw new InvalidInputException(RULE);
    }
    return factor;
  }

  @Override
  public void map(double[] state, double[] natural, int from, int size) {
    int n = dimension(size);
    double[] factor = factorOfAngles(n, state, from).data;
    int pair = from;
    for (int j = 0; j < n; j++) {
      for (int i = j + 1; i < n; i++) {
        double sum = 0;
        for (int k = 0; k <= j; k++) {
          sum += factor[i * n + k] * factor[j * n + k];
        }
        natural[pair++] = sum;
      }
    }
  }

  @Override
  public void unmap(double[] natural, double[] state, int from, int size) {
    int n = dimension(size);
    DMatrixRMaj factor = factor(n, natural, from);
    for (int i = 1; i < n; i++) {
      // The length of the row's tail is the product of the sines; atan2 stays exact near 0 and π.
      double tail = factor.get(i, i);
      for (int j = i - 1; j >= 0; j--) {
        state[from + size - pairs(n - j) + i - j - 1] = Math.atan2(tail, factor.get(i, j));
        tail = Math.hypot(tail, factor.get(i, j));
      }
    }
  }

  @Override
  public String toString() {
    return "angles";
  }
}
