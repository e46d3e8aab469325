package org.gas4j.backtest;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A Gauss–Legendre rule on (−1, 1) that also integrates up to each node and judges its own error.
 */
final class Panel {
  static final int SIZE = 16;
  static final double[] NODES = new double[SIZE];
  static final double[] WEIGHTS = new double[SIZE];

  /** Row j takes the value at node j to the integral from −1 to each node. */
  private static final double[][] PARTIAL = new double[SIZE][SIZE];

  /** These rows take the values to the last three Legendre coefficients. */
  private static final double[][] LAST = new double[3][SIZE];

  static {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(SIZE);
    double[][] legendre = new double[SIZE][SIZE + 1];
    for (int i = 0; i < SIZE; i++) {
      NODES[i] = rule.getPoint(i);
      WEIGHTS[i] = rule.getWeight(i);
      legendre[i][0] = 1;
      legendre[i][1] = NODES[i];
      for (int k = 1; k < SIZE; k++) {
        legendre[i][k + 1] =
            ((2 * k + 1) * NODES[i] * legendre[i][k] - k * legendre[i][k - 1]) / (k + 1);
      }
    }
    for (int j = 0; j < SIZE; j++) {
      for (int i = 0; i < SIZE; i++) {
        double sum = NODES[i] + 1;
        for (int k = 1; k < SIZE; k++) {
          sum += legendre[j][k] * (legendre[i][k + 1] - legendre[i][k - 1]);
        }
        PARTIAL[j][i] = WEIGHTS[j] * sum / 2;
      }
      for (int row = 0; row < LAST.length; row++) {
        int k = SIZE - 1 - row;
        LAST[row][j] = (k + 0.5) * WEIGHTS[j] * legendre[j][k];
      }
    }
  }

  private Panel() {}

  /** Returns about the largest error of the polynomial through these values. */
  static double roughness(double[] values) {
    return Math.abs(dot(LAST[0], values))
        + Math.abs(dot(LAST[1], values))
        + Math.abs(dot(LAST[2], values)) / 4;
  }

  /**
   * Writes a start plus the integral up to each node, and returns the start plus the whole
   * integral.
   */
  static double accumulate(double start, double[] values, double[] partial) {
    Arrays.fill(partial, start);
    for (int j = 0; j < SIZE; j++) {
      double[] row = PARTIAL[j];
      double value = values[j];
      for (int i = 0; i < SIZE; i++) {
        partial[i] += row[i] * value;
      }
    }
    return start + dot(WEIGHTS, values);
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
