package org.gas4j.internal.filter;

import java.util.Arrays;
import org.gas4j.api.Kernel;
import org.gas4j.internal.law.Links;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Rows;

/**
 * The commonest model, with one varying element under identity scaling, in a loop of its own. The
 * gradient is carried forward in the same pass, where it hides behind the recursion's latency and
 * needs no storage.
 */
final class ScalarLikelihood implements Likelihood {
  private final Structure structure;
  private final Sample sample;
  private final Rows data;
  private final Kernel kernel;
  private final int element;
  private final double[] y;
  private final double[] point;
  private final double[] direction;
  private final double[] score;
  private final double[] product;

  /** The derivatives of the state, and of the sum, in each static kernel coordinate. */
  private final double[] stateByStatic;

  private final double[] sumByStatic;

  // What one stretch of rows hands to the next. Short stretches get compiled sooner than one loop.
  private double kappa;
  private double a;
  private double b;
  private double state;
  private double stateByKappa;
  private double stateByA;
  private double stateByB;
  private double sumByKappa;
  private double sumByA;
  private double sumByB;
  private double logGrowth;
  private double[] growthAt = new double[0];

  ScalarLikelihood(Structure structure, Sample sample) {
    this.structure = structure;
    this.sample = sample;
    data = sample.y();
    kernel = structure.family().kernel(structure.varying());
    element = structure.varying()[0];
    int size = structure.size();
    y = new double[1];
    point = new double[size];
    direction = new double[size];
    direction[element] = 1;
    score = new double[size];
    product = new double[size];
    stateByStatic = new double[size];
    sumByStatic = new double[size];
  }

  static boolean serves(Structure structure) {
    return structure.varying().length == 1
        && structure.family().dimension() == 1
        && structure.isPlain()
        && structure.terms().exponent() == 0
        && structure.links().isDirect(structure.varying()[0]);
  }

  private boolean start(Dynamics dynamics) {
    kappa = dynamics.coefficients[element];
    a = dynamics.a[0][0];
    b = dynamics.b[0][0];
    state = kappa + b * dynamics.presample[element];
    boolean defined = true;
    for (int i = 0; i < point.length; i++) {
      point[i] = structure.links().coordinate(i, dynamics.presample[i]);
      defined &= Double.isFinite(point[i]);
    }
    return defined;
  }

  @Override
  public double value(Dynamics dynamics) {
    return run(dynamics, new double[] {dynamics.presample[element], 0}, data.length());
  }

  /**
   * Filters the first rows, from and into a {@link Recursion#memory}, to the same bits as a
   * recursion.
   */
  double run(Dynamics dynamics, double[] memory, int rows) {
    double sum = start(dynamics) ? 0 : Double.NaN;
    for (int from = 0; from < rows && Double.isFinite(sum); from += Sample.STRIDE) {
      Require.notInterrupted();
      sum = filter(from, Math.min(from + Sample.STRIDE, rows), memory, sum);
    }
    return Double.isFinite(sum + memory[0] + memory[1]) ? sum : Double.NEGATIVE_INFINITY;
  }

  private double filter(int from, int to, double[] memory, double before) {
    double f = memory[0];
    double s = memory[1];
    double sum = before;
    int row = from;
    try {
      for (; row < to; row++) {
        f = kappa + b * f + a * s;
        y[0] = data.get(row, 0);
        if (Double.isNaN(y[0])) {
          s = 0;
        } else {
          point[element] = f;
          sum += kernel.evaluate(y, point, score);
          s = score[element];
        }
      }
    } catch (RuntimeException e) {
      throw sample.failure(structure.family().name(), row, e);
    }
    memory[0] = f;
    memory[1] = s;
    return sum;
  }

  @Override
  public double value(Dynamics dynamics, double[] gradient) {
    double sum = start(dynamics) ? 0 : Double.NaN;
    Arrays.fill(stateByStatic, 0);
    Arrays.fill(sumByStatic, 0);
    stateByKappa = 1 / (1 - b);
    stateByA = 0;
    stateByB = state / (1 - b);
    sumByKappa = 0;
    sumByA = 0;
    sumByB = 0;
    logGrowth = 0;
    int stretch = Sample.STRIDE / 4; // Short enough for a product of slopes not to underflow.
    for (int from = 0; from < data.length() && Double.isFinite(sum); from += stretch) {
      Require.notInterrupted();
      sum += differentiate(from, Math.min(from + stretch, data.length()));
    }
    growthAt = dynamics.coefficients;
    Links links = structure.links();
    for (int i = 0; i < point.length; i++) {
      gradient[i] = sumByStatic[i] * links.slope(i, dynamics.presample[i]);
    }
    gradient[element] = sumByKappa;
    gradient[structure.a(0, 0)] = sumByA;
    gradient[structure.b(0, 0)] = sumByB;
    return Double.isFinite(sum + state) ? sum : Double.NEGATIVE_INFINITY;
  }

  private double differentiate(int from, int to) {
    double f = state;
    double sum = 0;
    double growth = 1;
    int row = from;
    try {
      for (; row < to; row++) {
        y[0] = data.get(row, 0);
        if (Double.isNaN(y[0])) {
          Arrays.fill(score, 0);
          Arrays.fill(product, 0);
        } else {
          point[element] = f;
          sum += kernel.differentiate(y, point, direction, score, product);
        }
        double s = score[element];
        double previous = f;
        f = kappa + b * f + a * s;
        double slope = b + a * product[element];
        for (int i = 0; i < stateByStatic.length; i++) {
          sumByStatic[i] += score[i] + s * stateByStatic[i];
          stateByStatic[i] = slope * stateByStatic[i] + a * product[i];
        }
        sumByKappa += s * stateByKappa;
        sumByA += s * stateByA;
        sumByB += s * stateByB;
        stateByKappa = slope * stateByKappa + 1;
        stateByA = slope * stateByA + s;
        stateByB = slope * stateByB + previous;
        growth *= slope;
      }
    } catch (RuntimeException e) {
      throw sample.failure(structure.family().name(), row, e);
    }
    state = f;
    logGrowth += Math.log(Math.abs(growth));
    return sum;
  }

  @Override
  public double growthRate(Dynamics dynamics) {
    if (!Arrays.equals(growthAt, dynamics.coefficients)) {
      value(dynamics, new double[dynamics.coefficients.length]);
    }
    return logGrowth / data.length();
  }
}
