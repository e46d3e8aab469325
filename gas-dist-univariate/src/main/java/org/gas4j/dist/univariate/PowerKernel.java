package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;

/**
 * The kernel of a law under which u = p log(y/σ) has a log density h(u) that depends on at most one
 * more parameter, the index k. Its coordinates are log σ, which is the first, log p and log k.
 */
abstract class PowerKernel implements Kernel {
  /** The position of the index in a law that has none. */
  static final int NO_INDEX = -1;

  // The derivatives of h in u and log k.
  double slope;
  double curvature;
  double byIndex;
  double cross;
  double indexCurvature;

  // Means under the law: of −curvature times 1, u and u²; of cross times 1 and u; of byIndex².
  double weight;
  double weightedMean;
  double weightedSquare;
  double meanCross;
  double meanCrossTimesU;
  double indexInformation;

  private final int powerAt;
  private final int indexAt;
  private final LastExp powers = new LastExp();
  private double power;
  private double u;
  private double expectedAt = Double.NaN;

  PowerKernel(int powerAt, int indexAt) {
    this.powerAt = powerAt;
    this.indexAt = indexAt;
  }

  /** Returns h(u) and sets its derivatives. */
  abstract double standard(double u, double logIndex);

  /** Sets the means. */
  abstract void expect(double logIndex);

  @Override
  public final double evaluate(double[] y, double[] point, double[] score) {
    double logY = Math.log(y[0]);
    power = powers.of(point[powerAt]);
    u = power * (logY - point[0]);
    double standard = standard(u, logIndex(point));
    score[0] = -power * slope;
    score[powerAt] = 1 + u * slope;
    if (indexAt != NO_INDEX) {
      score[indexAt] = byIndex;
    }
    return standard + (point[powerAt] - logY);
  }

  @Override
  public final double differentiate(
      double[] y, double[] point, double[] direction, double[] score, double[] product) {
    double logDensity = evaluate(y, point, score);
    double step = u * direction[powerAt] - power * direction[0];
    double slopeChange = curvature * step;
    if (indexAt != NO_INDEX) {
      slopeChange += cross * direction[indexAt];
      product[indexAt] = cross * step + indexCurvature * direction[indexAt];
    }
    product[0] = -power * (slopeChange + slope * direction[powerAt]);
    product[powerAt] = u * slopeChange + slope * step;
    return logDensity;
  }

  @Override
  public final void information(double[] point, double[] information) {
    if (logIndex(point) != expectedAt) {
      expectedAt = logIndex(point);
      expect(expectedAt);
    }
    double p = powers.of(point[powerAt]);
    write(0, 0, p * p * weight, information);
    write(0, powerAt, -p * weightedMean, information);
    write(powerAt, powerAt, 1 + weightedSquare, information);
    if (indexAt != NO_INDEX) {
      write(0, indexAt, p * meanCross, information);
      write(powerAt, indexAt, -meanCrossTimesU, information);
      write(indexAt, indexAt, indexInformation, information);
    }
  }

  /** Sets the means of the curvature, which as a weight gives u this mean and variance. */
  final void weigh(double total, double mean, double variance) {
    weight = total;
    weightedMean = total * mean;
    weightedSquare = total * (variance + mean * mean);
  }

  private double logIndex(double[] point) {
    return indexAt == NO_INDEX ? 0 : point[indexAt];
  }

  private void write(int row, int column, double value, double[] information) {
    int size = indexAt == NO_INDEX ? 2 : 3;
    information[row * size + column] = value;
    information[column * size + row] = value;
  }
}
