package org.gas4j.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gas4j.internal.law.Group;
import org.gas4j.internal.law.Links;
import org.jspecify.annotations.Nullable;

/**
 * The filter, one step at a time: {@link #predict}, then {@link #observe} or {@link #skip}. It
 * serves one thread and allocates nothing a step.
 */
public final class Recursion {
  private final Dynamics dynamics;
  private final Links links;
  private final Scores scores;
  private final @Nullable Leverage leverage;
  private final int[] varying;
  private final int[] moving;
  final int[] movingGroups;
  private final int[] scoreLags;
  private final int[] arLags;
  private final boolean plain;
  private final boolean regressed;
  private final boolean joint;
  private final double[] state;
  private final double[] natural;
  private final double[] score;

  /** The varying elements of the state, without separate regressors. */
  final double[] current;

  final History pastStates;
  final History pastScores;
  final History pastLeverage;
  private boolean stalled;

  /** Starts before the sample. */
  public Recursion(Dynamics dynamics) {
    this(dynamics, dynamics.structure.newScores());
  }

  Recursion(Dynamics dynamics, Scores scores) {
    Structure structure = dynamics.structure;
    this.dynamics = dynamics;
    this.scores = scores;
    links = structure.links();
    leverage = structure.terms().leverage() ? new Leverage(structure, scores) : null;
    varying = structure.varying();
    moving = structure.moving();
    List<Group> groups = structure.family().groups();
    movingGroups =
        IntStream.range(0, groups.size())
            .filter(g -> groups.get(g).holdsAny(structure.moving()))
            .toArray();
    scoreLags = structure.scoreLags();
    arLags = structure.arLags();
    plain = structure.isPlain();
    regressed = !structure.effects().isEmpty();
    joint = structure.terms().joint();
    state = dynamics.level();
    natural = links.map(state);
    score = new double[state.length];
    current = new double[varying.length];
    pastStates = new History(Structure.longest(arLags), varying.length);
    pastScores = new History(Structure.longest(scoreLags), varying.length);
    pastLeverage = new History(1, leverage == null ? 0 : varying.length);
    for (int lag = 1; lag <= Structure.longest(arLags); lag++) {
      for (int v = 0; v < varying.length; v++) {
        pastStates.back(lag)[v] = dynamics.presample[varying[v]];
      }
    }
    scores.reset(state);
  }

  /** Moves to the next row, whose regressors are {@code x}. */
  public void predict(double[] x) {
    double[] kappa = dynamics.coefficients;
    if (plain) { // The same sum in one loop, since short loops cost more to enter than to run.
      double[] a = dynamics.a[0];
      double[] b = dynamics.b[0];
      double[] before = pastStates.back(1);
      double[] push = pastScores.back(1);
      for (int v = 0; v < current.length; v++) {
        current[v] = kappa[varying[v]] + b[v] * before[v] + a[v] * push[v];
        state[varying[v]] = current[v];
      }
      return;
    }
    if (regressed) {
      for (int i : moving) {
        state[i] = kappa[i];
      }
      if (joint) {
        dynamics.addEffects(x, state);
      }
    }
    double[] intercept = regressed ? state : kappa;
    for (int v = 0; v < current.length; v++) {
      current[v] = intercept[varying[v]];
    }
    for (int lag = 0; lag < arLags.length; lag++) {
      add(dynamics.b[lag], pastStates.back(arLags[lag]));
    }
    for (int lag = 0; lag < scoreLags.length; lag++) {
      add(dynamics.a[lag], pastScores.back(scoreLags[lag]));
    }
    if (leverage != null) {
      add(dynamics.leverage, pastLeverage.back(1));
    }
    for (int v = 0; v < current.length; v++) {
      state[varying[v]] = current[v];
    }
    if (regressed && !joint) {
      dynamics.addEffects(x, state);
    }
  }

  private void add(double[] weights, double[] values) {
    for (int v = 0; v < current.length; v++) {
      current[v] += weights[v] * values[v];
    }
  }

  /** Returns the state of the row predicted, valid until the next step. */
  public double[] state() {
    return state;
  }

  /** Returns the natural parameters of the row predicted, valid until the next step. */
  public double[] parameters() {
    for (int group : movingGroups) {
      links.map(group, state, natural);
    }
    return natural;
  }

  /** Takes in the row predicted and returns its log density. */
  public double observe(double[] y) {
    double logDensity = scores.evaluate(y, state, score);
    double[] newest = pastScores.advance();
    double[] newestState = pastStates.advance();
    double sum = logDensity;
    for (int v = 0; v < newest.length; v++) {
      newest[v] = score[varying[v]];
      newestState[v] = current[v];
      sum += newest[v];
    }
    stalled = !Double.isFinite(sum);
    if (stalled) {
      forgetScore();
    } else if (leverage != null) {
      leverage.evaluate(y, state, score, pastLeverage.back(1));
    }
    return logDensity;
  }

  /** Goes through a row, and returns its log density or 0 if it is missing. */
  public double step(double[] x, double[] y, boolean observed) {
    predict(x);
    if (observed) {
      return observe(y);
    }
    skip();
    return 0;
  }

  /**
   * Goes through a sample's first rows in a faster loop and returns their log-likelihood. Where
   * there is no such loop or a row stalls, it returns NaN and has not moved.
   */
  public double fastForward(Sample sample, int rows) {
    if (rows == 0 || !ScalarLikelihood.serves(dynamics.structure)) {
      return Double.NaN;
    }
    double[] memory = memory();
    double sum = new ScalarLikelihood(dynamics.structure, sample).run(dynamics, memory, rows);
    if (!Double.isFinite(sum)) {
      return Double.NaN;
    }
    restore(memory);
    return sum;
  }

  /** Returns whether the last row observed had no finite density or score, and so moved nothing. */
  public boolean stalled() {
    return stalled;
  }

  /** Passes over a missing row. */
  public void skip() {
    System.arraycopy(current, 0, pastStates.advance(), 0, current.length);
    pastScores.advance();
    forgetScore();
    stalled = false;
  }

  private void forgetScore() {
    Arrays.fill(pastScores.back(1), 0);
    Arrays.fill(pastLeverage.back(1), 0);
  }

  /** Returns all that the filter remembers: past states, past scores, then leverage terms. */
  public double[] memory() {
    double[] memory =
        new double[pastStates.numbers() + pastScores.numbers() + pastLeverage.numbers()];
    pastLeverage.save(memory, pastScores.save(memory, pastStates.save(memory, 0)));
    return memory;
  }

  /** Goes back to where {@link #memory} was taken. */
  public void restore(double[] memory) {
    pastLeverage.restore(memory, pastScores.restore(memory, pastStates.restore(memory, 0)));
  }
}
