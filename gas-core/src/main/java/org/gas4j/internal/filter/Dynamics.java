package org.gas4j.internal.filter;

import java.util.Arrays;
import java.util.List;
import org.gas4j.internal.filter.Structure.Block;
import org.gas4j.internal.filter.Structure.Effect;

/** A structure with values for its coefficients, spread out over the varying elements. */
public final class Dynamics {
  final Structure structure;
  final double[] coefficients;
  final double[] regressorMeans;

  /** By position among the lags, then by varying element. */
  final double[][] a;

  final double[][] b;
  final double[] leverage;

  /** One less the sum of the b, by element. */
  final double[] reversion;

  /** Where the recursion stands before the sample, by element, leaving out separate regressors. */
  final double[] presample;

  /** Takes over both arrays. */
  public Dynamics(Structure structure, double[] coefficients, double[] regressorMeans) {
    this.structure = structure;
    this.coefficients = coefficients;
    this.regressorMeans = regressorMeans;
    int[] varying = structure.varying();
    a = new double[structure.scoreLags().length][varying.length];
    b = new double[structure.arLags().length][varying.length];
    leverage = new double[varying.length];
    reversion = new double[structure.size()];
    presample = new double[structure.size()];
    for (int i = 0; i < presample.length; i++) {
      reversion[i] = 1;
      presample[i] = coefficients[i];
    }
    List<Block> blocks = structure.blocks();
    for (int k = 0; k < blocks.size(); k++) {
      Block block = blocks.get(k);
      double lever = block.leveraged() ? coefficients[structure.leverage(k)] : 0;
      for (int v = block.from(); v < block.to(); v++) {
        leverage[v] = lever;
        for (int lag = 0; lag < a.length; lag++) {
          a[lag][v] = coefficients[structure.a(k, lag)];
        }
        for (int lag = 0; lag < b.length; lag++) {
          b[lag][v] = coefficients[structure.b(k, lag)];
          reversion[varying[v]] -= b[lag][v];
        }
      }
    }
    if (structure.terms().joint()) {
      addEffects(regressorMeans, presample);
    }
    for (int i = 0; i < presample.length; i++) {
      presample[i] /= reversion[i];
    }
  }

  public Structure structure() {
    return structure;
  }

  /** Returns the coefficients, which the caller must not change. */
  public double[] coefficients() {
    return coefficients;
  }

  /** Returns the regressors' means, which the caller must not change. */
  public double[] regressorMeans() {
    return regressorMeans;
  }

  /** Returns the unconditional state, with regressors at their means. */
  public double[] level() {
    double[] level = presample.clone();
    if (!structure.terms().joint()) {
      addEffects(regressorMeans, level);
    }
    return level;
  }

  /** Adds β′x to a state. */
  void addEffects(double[] x, double[] state) {
    List<Effect> effects = structure.effects();
    for (int e = 0; e < effects.size(); e++) {
      Effect effect = effects.get(e);
      state[effect.element()] += coefficients[structure.beta(e)] * regressor(x, effect.column());
    }
  }

  /** Returns a regressor's value, or its mean where that is missing. */
  double regressor(double[] x, int column) {
    return Double.isNaN(x[column]) ? regressorMeans[column] : x[column];
  }

  /** Returns the first block whose autoregressive polynomial is not stable, or −1. */
  public int unstableBlock() {
    for (int k = 0; k < structure.blocks().size(); k++) {
      if (!isStable(structure.blocks().get(k).from())) {
        return k;
      }
    }
    return -1;
  }

  /** Steps the Durbin–Levinson recursion down: stable means partial correlations inside (−1, 1). */
  private boolean isStable(int v) {
    int[] lags = structure.arLags();
    double[] polynomial = new double[Structure.longest(lags)];
    for (int lag = 0; lag < lags.length; lag++) {
      polynomial[lags[lag] - 1] = b[lag][v];
    }
    for (int order = polynomial.length; order > 0; order--) {
      double partial = polynomial[order - 1];
      if (!(Math.abs(partial) < 1)) {
        return false;
      }
      for (int i = 0, j = order - 2; i <= j; i++, j--) {
        double low = polynomial[i];
        double high = polynomial[j];
        polynomial[i] = (low + partial * high) / (1 - partial * partial);
        polynomial[j] = (high + partial * low) / (1 - partial * partial);
      }
    }
    return true;
  }

  /** Returns the same model with κ set to give this unconditional state. */
  public Dynamics withLevel(double[] target) {
    double[] changed = coefficients.clone();
    Arrays.fill(changed, 0, target.length, 0);
    double[] offset = new Dynamics(structure, changed, regressorMeans).level();
    for (int i = 0; i < target.length; i++) {
      changed[i] = reversion[i] * (target[i] - offset[i]);
    }
    return new Dynamics(structure, changed, regressorMeans);
  }
}
