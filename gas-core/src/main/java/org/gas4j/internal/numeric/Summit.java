package org.gas4j.internal.numeric;

import java.util.function.DoubleUnaryOperator;

/** Finds a peak of a function whose position and width may be of any size. */
final class Summit {
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private Summit() {}

  /** Climbs from the best of some candidates until the peak is bracketed to a resolution. */
  static double find(DoubleUnaryOperator height, double[] candidates, double resolution) {
    double best = 0;
    double top = height.applyAsDouble(0);
    for (double candidate : candidates) {
      double value = Double.isFinite(candidate) ? height.applyAsDouble(candidate) : top;
      best = value > top ? candidate : best;
      top = Math.max(top, value);
    }
    double step = Math.max(resolution, 1e-3 * Math.max(Math.abs(best), 1e-3));
    double low = best - step;
    double high = best + step;
    for (int sign = -1; sign <= 1; sign += 2) {
      for (double next = best + sign * step; Double.isFinite(next); next = best + sign * step) {
        double value = height.applyAsDouble(next);
        low = sign < 0 ? next : value > top ? best : low;
        high = sign > 0 ? next : value > top ? best : high;
        if (!(value > top)) {
          break;
        }
        best = next;
        top = value;
        step *= 4;
      }
    }
    // Golden sections need no smoothness, so they also pin a kink down.
    for (int i = 0; i < 100 && high - low > resolution; i++) {
      boolean right = high - best > best - low;
      double next = best + GOLDEN * (right ? high - best : low - best);
      double value = height.applyAsDouble(next);
      if (Math.abs(value - top) < 1e-12 && i > 20) {
        break;
      }
      double loser = value > top ? best : next;
      best = value > top ? next : best;
      top = Math.max(top, value);
      low = loser < best ? loser : low;
      high = loser > best ? loser : high;
    }
    return best;
  }
}
