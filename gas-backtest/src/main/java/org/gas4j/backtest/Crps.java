package org.gas4j.backtest;

import org.gas4j.Law;
import org.gas4j.Predictive;

/** The five weighted CRPS of one forecast at a time. An instance serves one thread. */
@FunctionalInterface
interface Crps {
  /** The probability left out of each tail of a discrete law; it enters the score squared. */
  double NEGLECTED = 1e-9;

  /** Returns the scores in the order of {@link Weight}. */
  double[] of(Predictive law, double y);

  static Crps create(Law law, Weighting weighting, Weights weights) {
    if (weighting.points > 0) {
      return (predictive, y) -> onGrid(predictive, y, weighting, weights);
    }
    if (law.isDiscrete()) {
      Density probability = new Density(law);
      return (predictive, y) -> ofSteps(predictive, y, probability, weights);
    }
    return new ContinuousCrps(law, weights)::of;
  }

  private static double[] onGrid(Predictive law, double y, Weighting grid, Weights weights) {
    double[] sums = new double[Weights.COUNT];
    double span = grid.upper - grid.lower;
    for (int k = 1; k <= grid.points; k++) {
      double z = grid.lower + k * span / grid.points;
      double gap = law.cdf(z) - (y < z ? 1 : 0);
      weights.add(z, gap * gap * span / (grid.points - 1), sums);
    }
    return sums;
  }

  /** Between two integers the cdf is constant, so only the weights need integrating. */
  private static double[] ofSteps(Predictive law, double y, Density probability, Weights weights) {
    double[] sums = new double[Weights.COUNT];
    double first = law.quantile(NEGLECTED);
    double last = law.quantile(1 - NEGLECTED);
    probability.set(law);
    double cdf = law.cdf(first - 1);
    for (long step = 0; step < last - first; step++) {
      double k = first + step;
      cdf += probability.at(k);
      double split = Math.max(k, Math.min(k + 1, y));
      if (split > k) {
        weights.addInterval(k, split, cdf * cdf, sums);
      }
      if (split < k + 1) {
        weights.addInterval(split, k + 1, (1 - cdf) * (1 - cdf), sums);
      }
    }
    weights.addInterval(Math.min(y, first), first, 1, sums);
    weights.addInterval(last, Math.max(y, last), 1, sums);
    return sums;
  }
}
