package org.gas4j.internal.estimate;

import org.ejml.data.DMatrixRMaj;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.search.Covariance;
import org.gas4j.internal.util.Require;

/** The middle of the sandwich: the sum of the outer products of each row's own gradient. */
final class RowScores {
  private RowScores() {}

  /** Runs two filters for each coordinate side by side, so that no row's gradient need be kept. */
  static DMatrixRMaj outerProducts(Estimation estimation, Covariance covariance) {
    int size = estimation.coordinates.size();
    Recursion[] filters = new Recursion[2 * size];
    for (int i = 0; i < filters.length; i++) {
      double[] point = estimation.peak.point().clone();
      point[i / 2] += (i % 2 == 0 ? 1 : -1) * covariance.step(i / 2);
      filters[i] = new Recursion(estimation.coordinates.dynamics(point));
    }
    Sample sample = estimation.sample;
    double[] y = new double[sample.y().width()];
    double[] x = new double[sample.x().width()];
    double[] gradient = new double[size];
    DMatrixRMaj sum = new DMatrixRMaj(size, size);
    for (int row = 0; row < sample.length(); row++) {
      Require.notInterrupted();
      sample.x().read(row, x);
      boolean observed = sample.y().read(row, y);
      for (int j = 0; j < size; j++) {
        double change =
            filters[2 * j].step(x, y, observed) - filters[2 * j + 1].step(x, y, observed);
        gradient[j] = covariance.isHeld(j) ? 0 : change / (2 * covariance.step(j));
      }
      for (int entry = 0; entry < size * size; entry++) {
        sum.data[entry] += gradient[entry / size] * gradient[entry % size];
      }
    }
    return sum;
  }
}
