package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Keeps a costly information out of the filter's loop where it can. In most laws the information
 * does not depend on a location, and a log scale only multiplies it by powers of the scale. Where
 * trials around an anchor point show that, points near the anchor are served by those powers.
 */
final class InformationMemo implements BiConsumer<double[], double[]> {
  /** How far the trials reach: in a logarithm, and in standard deviations of a location. */
  private static final double LOG_REACH = 2.5;

  private static final double LOCATION_REACH = 20;
  private static final double AGREEMENT = 1e-7;

  private final Chart chart;
  private final BiConsumer<double[], double[]> exact;
  private final boolean[] wanted;
  private final int size;
  private final double[] anchor;
  private final double[] atAnchor;
  private final double[] previous;

  /** By coordinate: how far the pattern was seen to hold, or 0. */
  private final double[] reach;

  /** By coordinate, then element: the rate at which the information's root grows. */
  private final double[][] rates;

  /** The coordinates for which a trial has failed, and so is not repeated. */
  private final boolean[] irregular;

  private final double[] factors;

  InformationMemo(Chart chart, boolean[] wanted, BiConsumer<double[], double[]> exact) {
    this.chart = chart;
    this.exact = exact;
    this.wanted = wanted.clone();
    size = wanted.length;
    anchor = new double[size];
    Arrays.fill(anchor, Double.NaN);
    previous = anchor.clone();
    atAnchor = new double[size * size];
    reach = new double[size];
    rates = new double[size][size];
    irregular = new boolean[size];
    factors = new double[size];
  }

  @Override
  public void accept(double[] point, double[] information) {
    boolean near = true;
    boolean worthTrying = true;
    for (int k = 0; k < size; k++) {
      near &= Math.abs(point[k] - anchor[k]) <= reach[k];
      worthTrying &= !irregular[k] || point[k] == previous[k];
    }
    if (!near) {
      System.arraycopy(point, 0, anchor, 0, size);
      exact.accept(anchor, atAnchor);
      Arrays.fill(reach, 0);
      if (worthTrying && !Double.isNaN(previous[0])) {
        runTrials();
      }
    }
    System.arraycopy(point, 0, previous, 0, size);
    predict(point, information);
  }

  private void predict(double[] point, double[] information) {
    for (int i = 0; i < size; i++) {
      double exponent = 0;
      for (int k = 0; k < size; k++) {
        exponent += rates[k][i] * (point[k] - anchor[k]);
      }
      factors[i] = Math.exp(exponent);
    }
    for (int entry = 0; entry < atAnchor.length; entry++) {
      information[entry] = atAnchor[entry] * factors[entry / size] * factors[entry % size];
    }
  }

  private void runTrials() {
    double[] corner = anchor.clone();
    double[] there = new double[atAnchor.length];
    for (int k = 0; k < size; k++) {
      double distance = distance(k);
      if (irregular[k] || !(distance > 0)) {
        irregular[k] = true;
        continue;
      }
      double[] point = anchor.clone();
      point[k] += distance;
      exact.accept(point, there);
      for (int i = 0; i < size; i++) {
        double rate = Math.log(there[i * (size + 1)] / atAnchor[i * (size + 1)]) / (2 * distance);
        rates[k][i] = chart.logarithmic[k] && Double.isFinite(rate) ? Math.rint(4 * rate) / 4 : 0;
      }
      irregular[k] = !agrees(point, there);
      reach[k] = irregular[k] ? 0 : distance;
      corner[k] -= reach[k];
    }
    exact.accept(corner, there);
    if (!agrees(corner, there)) {
      Arrays.fill(reach, 0);
      Arrays.fill(irregular, true);
    }
  }

  private double distance(int k) {
    if (chart.logarithmic[k]) {
      return LOG_REACH;
    }
    if (Double.isFinite(chart.unit(k, anchor[k]))) {
      return 0;
    }
    return wanted[k]
        ? LOCATION_REACH / Math.sqrt(atAnchor[k * (size + 1)])
        : 1 + Math.abs(anchor[k]);
  }

  private boolean agrees(double[] point, double[] actual) {
    double[] predicted = new double[actual.length];
    predict(point, predicted);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double scale = Math.sqrt(actual[i * (size + 1)] * actual[j * (size + 1)]);
        if (wanted[i]
            && wanted[j]
            && !(Math.abs(actual[i * size + j] - predicted[i * size + j]) <= AGREEMENT * scale)) {
          return false;
        }
      }
    }
    return true;
  }
}
