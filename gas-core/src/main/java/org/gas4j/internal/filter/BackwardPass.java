package org.gas4j.internal.filter;

import java.util.Arrays;
import java.util.List;
import org.gas4j.internal.filter.Structure.Block;
import org.gas4j.internal.filter.Structure.Effect;
import org.gas4j.internal.util.Require;
import org.jspecify.annotations.Nullable;

/**
 * Runs a recorded filter backwards, carrying the adjoint λ: the derivative of everything later in
 * the varying elements of a row's state.
 */
final class BackwardPass {
  private final Dynamics dynamics;
  private final Structure structure;
  private final Scores scores;
  private final Sample sample;
  private final @Nullable Leverage leverage;
  private final double[] states;
  private final int[] varying;
  private final int width;

  /** The adjoints of the rows after the current one; one step "back" is the next row. */
  private final History later;

  private final double[] y;
  private final double[] x;
  private final double[] state;
  private final double[] scoreAdjoint;
  private final double[] termAdjoint;

  /** After a step, the row's adjoint for every element, static ones too. */
  private final double[] adjoint;

  /** After a step, the part of it that does not pass through the autoregression. */
  private final double[] direct;

  BackwardPass(Dynamics dynamics, Scores scores, Sample sample, double[] states) {
    this.dynamics = dynamics;
    this.scores = scores;
    this.sample = sample;
    this.states = states;
    structure = dynamics.structure;
    leverage = structure.terms().leverage() ? new Leverage(structure, scores) : null;
    varying = structure.varying();
    width = varying.length;
    int depth =
        Math.max(Structure.longest(structure.scoreLags()), Structure.longest(structure.arLags()));
    later = new History(depth, width);
    y = new double[sample.y().width()];
    x = new double[sample.x().width()];
    state = dynamics.level();
    scoreAdjoint = new double[state.length];
    termAdjoint = new double[width];
    adjoint = new double[state.length];
    direct = new double[state.length];
  }

  /** Steps back over a row whose log density counts with this weight. */
  private void step(int row, double weight) {
    Require.notInterrupted();
    restoreState(row);
    if (sample.y().read(row, y)) {
      try {
        pullBack(weight);
      } catch (RuntimeException e) {
        throw sample.failure(structure.family().name(), row, e);
      }
    } else {
      Arrays.fill(direct, 0);
    }
    for (int i = 0; i < adjoint.length; i++) {
      adjoint[i] = direct[i];
    }
    addLater(structure.arLags(), dynamics.b, adjoint);
    double[] newest = later.advance();
    for (int v = 0; v < width; v++) {
      newest[v] = adjoint[varying[v]];
    }
  }

  private void addLater(int[] lags, double[][] weights, double[] target) {
    for (int lag = 0; lag < lags.length; lag++) {
      double[] next = later.back(lags[lag]);
      double[] weight = weights[lag];
      for (int v = 0; v < width; v++) {
        target[varying[v]] += weight[v] * next[v];
      }
    }
  }

  private void restoreState(int row) {
    boolean joint = structure.terms().joint();
    if (x.length > 0) {
      sample.x().read(row, x);
      System.arraycopy(dynamics.coefficients, 0, state, 0, state.length);
      if (joint) {
        dynamics.addEffects(x, state);
      }
    }
    for (int v = 0; v < width; v++) {
      state[varying[v]] = states[row * width + v];
    }
    if (x.length > 0 && !joint) {
      dynamics.addEffects(x, state);
    }
  }

  private void pullBack(double weight) {
    for (int i : varying) {
      scoreAdjoint[i] = 0;
    }
    addLater(structure.scoreLags(), dynamics.a, scoreAdjoint);
    if (leverage == null) {
      scores.pullBack(y, state, weight, scoreAdjoint, direct);
      return;
    }
    for (int v = 0; v < width; v++) {
      termAdjoint[v] = dynamics.leverage[v] * later.back(1)[v];
    }
    double[] atCentre = leverage.pullBack(y, state, termAdjoint, scoreAdjoint);
    scores.pullBack(y, state, weight, scoreAdjoint, direct);
    for (int i = 0; i < direct.length; i++) {
      direct[i] += atCentre[i];
    }
  }

  /** Writes the log-likelihood's gradient, given the recorded scores and leverage terms. */
  void gradient(double[] pushes, double[] leverageTerms, double[] gradient) {
    Arrays.fill(gradient, 0);
    int[] scoreLags = structure.scoreLags();
    int[] arLags = structure.arLags();
    double[][] byA = new double[scoreLags.length][width];
    double[][] byB = new double[arLags.length][width];
    double[] byLeverage = new double[width];
    double[] byPresample = new double[state.length];
    List<Effect> effects = structure.effects();
    double[] effectAdjoint = structure.terms().joint() ? adjoint : direct;
    for (int row = sample.length() - 1; row >= 0; row--) {
      step(row, 1);
      for (int i = 0; i < adjoint.length; i++) {
        gradient[i] += adjoint[i];
      }
      for (int e = 0; e < effects.size(); e++) {
        gradient[structure.beta(e)] +=
            effectAdjoint[effects.get(e).element()]
                * dynamics.regressor(x, effects.get(e).column());
      }
      for (int lag = 0; lag < scoreLags.length; lag++) {
        accumulate(pushes, row - scoreLags[lag], byA[lag]);
      }
      if (leverage != null) {
        accumulate(leverageTerms, row - 1, byLeverage);
      }
      for (int lag = 0; lag < arLags.length; lag++) {
        accumulate(states, row - arLags[lag], byB[lag]);
        for (int v = 0; row < arLags[lag] && v < width; v++) {
          byB[lag][v] += adjoint[varying[v]] * dynamics.presample[varying[v]];
          byPresample[varying[v]] += adjoint[varying[v]] * dynamics.b[lag][v];
        }
      }
    }
    addPresample(byPresample, byB, gradient);
    share(byA, byB, byLeverage, gradient);
  }

  /** Adds the current adjoint times a recorded row, if that lies in the sample. */
  private void accumulate(double[] recorded, int row, double[] sums) {
    if (row >= 0) {
      double[] current = later.back(1);
      for (int v = 0; v < width; v++) {
        sums[v] += current[v] * recorded[row * width + v];
      }
    }
  }

  /** The start, (κ + β′x̄) / (1 − Σb), depends on the coefficients too. */
  private void addPresample(double[] byPresample, double[][] byB, double[] gradient) {
    for (int v = 0; v < width; v++) {
      int i = varying[v];
      byPresample[i] /= dynamics.reversion[i];
      gradient[i] += byPresample[i];
      for (double[] sums : byB) {
        sums[v] += byPresample[i] * dynamics.presample[i];
      }
    }
    for (int e = 0; structure.terms().joint() && e < structure.effects().size(); e++) {
      Effect effect = structure.effects().get(e);
      gradient[structure.beta(e)] +=
          byPresample[effect.element()] * dynamics.regressorMeans[effect.column()];
    }
  }

  private void share(double[][] byA, double[][] byB, double[] byLeverage, double[] gradient) {
    for (int k = 0; k < structure.blocks().size(); k++) {
      Block block = structure.blocks().get(k);
      for (int v = block.from(); v < block.to(); v++) {
        for (int lag = 0; lag < byA.length; lag++) {
          gradient[structure.a(k, lag)] += byA[lag][v];
        }
        for (int lag = 0; lag < byB.length; lag++) {
          gradient[structure.b(k, lag)] += byB[lag][v];
        }
        if (block.leveraged()) {
          gradient[structure.leverage(k)] += byLeverage[v];
        }
      }
    }
  }

  /** Returns the top Lyapunov exponent of the recursion, by power iteration on the adjoint. */
  double growthRate() {
    double[] information = structure.information(dynamics.level());
    double[] first = later.advance();
    for (int v = 0; v < width; v++) {
      // In the elements' own units, and unequal so that no symmetry hides a direction.
      first[v] = Math.sqrt(information[varying[v] * (state.length + 1)]) * (1 + 0.5 * Math.sin(v));
    }
    double logSize = -Math.log(later.largest());
    for (int row = sample.length() - 1; row >= 0; row--) {
      step(row, 0);
      if (row % 16 == 0) {
        double size = later.largest();
        logSize += Math.log(size);
        if (!Double.isFinite(logSize)) {
          return logSize;
        }
        later.scale(1 / size);
      }
    }
    return logSize / sample.length();
  }
}
