package org.gas4j.internal.filter;

import java.util.Arrays;
import org.gas4j.internal.law.Links;

/**
 * The copies of a model without extensions. Its inner loops run over the copies, because one over a
 * few elements costs more to enter than to run.
 */
final class PlainEnsemble implements Ensemble {
  private final Dynamics dynamics;
  private final Links links;
  private final Scores scores;
  private final int[] varying;
  private final int[] movingGroups;
  private final double[] start;
  private final double[][] states;
  private final double[][] natural;
  private final double[][] pushes;

  /** By copy: the log density plus the scores, which is finite unless the row stalls. */
  private final double[] totals;

  PlainEnsemble(Dynamics dynamics, double[] memory, int size) {
    this.dynamics = dynamics;
    links = dynamics.structure.links();
    scores = dynamics.structure.newScores();
    varying = dynamics.structure.varying();
    Recursion first = new Recursion(dynamics, scores);
    first.restore(memory);
    first.predict(new double[0]);
    movingGroups = first.movingGroups;
    start = first.state();
    double[] parameters = first.parameters();
    states = new double[size][];
    natural = new double[size][];
    Arrays.setAll(states, copy -> start.clone());
    Arrays.setAll(natural, copy -> parameters.clone());
    pushes = new double[size][start.length];
    totals = new double[size];
  }

  @Override
  public void rewind() {
    for (int i : varying) {
      for (double[] state : states) {
        state[i] = start[i];
      }
    }
  }

  @Override
  public double[][] predict(double[] x) {
    for (int group : movingGroups) {
      for (int copy = 0; copy < states.length; copy++) {
        links.map(group, states[copy], natural[copy]);
      }
    }
    return natural;
  }

  @Override
  public void observe(double[][] y, boolean[] alive) {
    for (int copy = 0; copy < totals.length; copy++) {
      totals[copy] =
          alive[copy] ? scores.evaluate(y[copy], states[copy], pushes[copy]) : Double.NaN;
    }
    for (int i : varying) {
      for (int copy = 0; copy < totals.length; copy++) {
        totals[copy] += pushes[copy][i];
      }
    }
    for (int v = 0; v < varying.length; v++) {
      int i = varying[v];
      double kappa = dynamics.coefficients[i];
      double a = dynamics.a[0][v];
      double b = dynamics.b[0][v];
      for (int copy = 0; copy < totals.length; copy++) {
        double push = Double.isFinite(totals[copy]) ? pushes[copy][i] : 0;
        states[copy][i] = kappa + b * states[copy][i] + a * push;
      }
    }
  }
}
