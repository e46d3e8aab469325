package org.gas4j.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Gamma;

/** A Student t law fitted to points, whose heavy tails suit importance sampling. */
final class Envelope {
  private static final int DEGREES = 3;
  private static final int ROUNDS = 15;

  private final int size;
  private final double[] centre;
  private double[][] factor;
  private final double logConstant;

  /** Fits by the EM algorithm, which far points do not lead astray. */
  Envelope(List<double[]> points) {
    size = points.get(0).length;
    centre = new double[size];
    factor = new double[0][];
    double[] weights = new double[points.size()];
    Arrays.fill(weights, 1);
    for (int round = 0; round < ROUNDS; round++) {
      fit(points, weights);
      Arrays.setAll(weights, t -> 1 / (DEGREES + square(whiten(points.get(t)))));
    }
    double constant =
        Gamma.logGamma((DEGREES + size) / 2.0)
            - Gamma.logGamma(DEGREES / 2.0)
            - size / 2.0 * Math.log(DEGREES * Math.PI);
    for (int i = 0; i < size; i++) {
      constant -= Math.log(factor[i][i]);
    }
    logConstant = constant;
  }

  private void fit(List<double[]> points, double[] weights) {
    double total = Arrays.stream(weights).sum();
    Arrays.fill(centre, 0);
    for (int t = 0; t < weights.length; t++) {
      for (int i = 0; i < size; i++) {
        centre[i] += weights[t] / total * points.get(t)[i];
      }
    }
    double[][] scatter = new double[size][size];
    for (int t = 0; t < weights.length; t++) {
      double[] z = points.get(t);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          scatter[i][j] += weights[t] / total * ((z[i] - centre[i]) * (z[j] - centre[j]));
        }
      }
    }
    factor =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(scatter), 0, 0).getL().getData();
  }

  static double square(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value * value;
    }
    return sum;
  }

  /** Returns a point in coordinates where the envelope is centred and spherical. */
  double[] whiten(double[] z) {
    double[] u = new double[size];
    for (int i = 0; i < size; i++) {
      double rest = z[i] - centre[i];
      for (int k = 0; k < i; k++) {
        rest -= factor[i][k] * u[k];
      }
      u[i] = rest / factor[i][i];
    }
    return u;
  }

  /** Writes a draw, and returns its log density. */
  double draw(RandomGenerator random, double[] z) {
    double[] chi = new double[DEGREES];
    Arrays.setAll(chi, i -> random.nextGaussian());
    double stretch = Math.sqrt(DEGREES / square(chi));
    double[] u = new double[size];
    for (int i = 0; i < size; i++) {
      u[i] = stretch * random.nextGaussian();
      z[i] = centre[i];
      for (int k = 0; k <= i; k++) {
        z[i] += factor[i][k] * u[k];
      }
    }
    return logConstant - (DEGREES + size) / 2.0 * Math.log1p(square(u) / DEGREES);
  }
}
