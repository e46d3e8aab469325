package org.gas4j.internal.search;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gas4j.api.Objective;

/**
 * What an optimiser sees: the problem around a start, in coordinates that a curvature makes round.
 * It learns the curvature from the gradients that it hands out, so any optimiser leaves a warm
 * start.
 */
final class Whitened implements Objective {
  private final Problem problem;
  private final Curvature curvature;
  private final double[] origin;
  private final DMatrixRMaj hessian;
  private Spot best;
  private double[] bestZ;
  private double[] bestGradient;
  private Spot last;
  private double[] lastZ;

  Whitened(Problem problem, Spot start, Curvature curvature) {
    this.problem = problem;
    this.curvature = curvature;
    origin = start.point;
    hessian = CommonOps_DDRM.identity(origin.length);
    best = start;
    bestZ = new double[origin.length];
    bestGradient = curvature.whiten(start.gradient);
    last = start;
    lastZ = bestZ;
  }

  @Override
  public double value(double[] z) {
    return problem.value(curvature.move(origin, z));
  }

  @Override
  public double value(double[] z, double[] gradient) {
    Spot spot = at(z);
    double[] whitened = curvature.whiten(spot.gradient);
    System.arraycopy(whitened, 0, gradient, 0, gradient.length);
    if (spot.value < best.value) {
      learn(z, whitened);
      best = spot;
      bestZ = lastZ;
      bestGradient = whitened;
    }
    return spot.value;
  }

  Spot at(double[] z) {
    if (Arrays.equals(z, bestZ)) {
      return best;
    }
    if (!Arrays.equals(z, lastZ)) {
      lastZ = z.clone();
      last = new Spot(problem, curvature.move(origin, z));
    }
    return last;
  }

  /** The BFGS update, damped as Powell (1978) does so that no one step can flatten a direction. */
  private void learn(double[] z, double[] gradient) {
    int size = z.length;
    double[] image = new double[size];
    double[] change = new double[size];
    double expected = 0;
    double seen = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        image[i] += hessian.data[i * size + j] * (z[j] - bestZ[j]);
      }
      change[i] = gradient[i] - bestGradient[i];
      expected += (z[i] - bestZ[i]) * image[i];
      seen += (z[i] - bestZ[i]) * change[i];
    }
    if (!(expected > 0 && seen > 0)) {
      return;
    }
    double trust = seen >= 0.2 * expected ? 1 : 0.8 * expected / (expected - seen);
    for (int i = 0; i < size; i++) {
      change[i] = trust * change[i] + (1 - trust) * image[i];
    }
    seen = trust * seen + (1 - trust) * expected;
    for (int i = 0; i < size; i++) {
      double gained = change[i] / seen;
      double lost = image[i] / expected;
      for (int j = 0; j < size; j++) {
        hessian.data[i * size + j] += gained * change[j] - lost * image[j];
      }
    }
  }

  Curvature learned() {
    return curvature.refined(hessian);
  }
}
