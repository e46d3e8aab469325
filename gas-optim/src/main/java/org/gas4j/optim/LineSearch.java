package org.gas4j.optim;

import org.gas4j.api.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Finds a step that meets the weak Wolfe conditions, which unlike the strong ones can also be met
 * across a kink (Lewis and Overton, 2013).
 */
final class LineSearch {
  private static final double DECREASE = 1e-4;
  private static final double FLATTENING = 0.9;
  private static final int TRIALS = 25;

  private LineSearch() {}

  /** Returns the point reached, or null if no step along the direction lowers the objective. */
  static @Nullable Probe along(Objective objective, Probe from, double[] direction, double first) {
    double slope = Probe.dot(from.gradient, direction);
    if (!(slope < 0)) {
      return null;
    }
    double noise = 1e-13 * Math.abs(from.value);
    Probe best = null;
    double low = 0;
    double lowValue = from.value;
    double lowSlope = slope;
    double high = Double.POSITIVE_INFINITY;
    double highValue = Double.POSITIVE_INFINITY;
    double step = first;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] point = from.point.clone();
      for (int i = 0; i < point.length; i++) {
        point[i] += step * direction[i];
      }
      Probe probe = Probe.at(objective, point);
      double there = Probe.dot(probe.gradient, direction);
      // Where rounding hides the gain, the slope still shows it (Hager and Zhang, 2005).
      if (probe.value <= from.value + noise && Math.abs(there) <= -0.5 * slope) {
        return probe;
      }
      if (probe.value < from.value + DECREASE * step * slope) {
        if (there >= FLATTENING * slope) {
          return probe;
        }
        best = probe;
        low = step;
        lowValue = probe.value;
        lowSlope = there;
      } else {
        high = step;
        highValue = probe.value;
      }
      if (high == Double.POSITIVE_INFINITY) {
        step *= 4;
      } else if (high - low < 0.05 * low) {
        break;
      } else {
        double width = high - low;
        double parabola = -lowSlope * width / (2 * (highValue - lowValue - lowSlope * width));
        step = low + width * (parabola > 0.15 ? Math.min(parabola, 0.6) : 0.15);
      }
    }
    return best;
  }
}
