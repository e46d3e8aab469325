package org.gas4j.internal.filter;

import java.util.Arrays;
import org.gas4j.internal.util.Require;

/**
 * The likelihood of any model. The gradient takes one pass that records the filter and one {@link
 * BackwardPass}, however many coefficients there are.
 */
final class AdjointLikelihood implements Likelihood {
  private final Structure structure;
  private final Sample sample;
  private final Scores scores;
  private final int width;
  private double[] states = new double[0];
  private double[] pushes = new double[0];
  private double[] leverageTerms = new double[0];

  AdjointLikelihood(Structure structure, Sample sample) {
    this.structure = structure;
    this.sample = sample;
    scores = structure.newScores();
    width = structure.varying().length;
  }

  @Override
  public double value(Dynamics dynamics) {
    return forward(dynamics, false);
  }

  @Override
  public double value(Dynamics dynamics, double[] gradient) {
    double value = forward(dynamics, true);
    if (Double.isFinite(value)) {
      backward(dynamics).gradient(pushes, leverageTerms, gradient);
    }
    return value;
  }

  @Override
  public double growthRate(Dynamics dynamics) {
    if (width == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return Double.isFinite(forward(dynamics, true)) ? backward(dynamics).growthRate() : Double.NaN;
  }

  private BackwardPass backward(Dynamics dynamics) {
    return new BackwardPass(dynamics, scores, sample, states);
  }

  private double forward(Dynamics dynamics, boolean record) {
    boolean leveraged = structure.terms().leverage();
    if (record && states.length == 0) {
      double numbers = (double) sample.length() * width;
      Require.memory(
          (leveraged ? 3 : 2) * numbers,
          "fitting " + width + " varying parameters to " + sample.length() + " rows");
      states = new double[(int) numbers];
      pushes = new double[states.length];
      leverageTerms = new double[leveraged ? states.length : 0];
    }
    Recursion recursion = new Recursion(dynamics, scores);
    double[] y = new double[sample.y().width()];
    double[] x = new double[sample.x().width()];
    double sum = 0;
    for (int row = 0; row < sample.length(); row++) {
      Require.notInterrupted();
      sample.x().read(row, x);
      recursion.predict(x);
      if (sample.y().read(row, y)) {
        try {
          sum += recursion.observe(y);
        } catch (RuntimeException e) {
          throw sample.failure(structure.family().name(), row, e);
        }
        if (recursion.stalled()) {
          return Double.NEGATIVE_INFINITY;
        }
      } else {
        recursion.skip();
      }
      if (record) {
        double[] push = recursion.pastScores.back(1);
        for (int v = 0; v < width; v++) {
          states[row * width + v] = recursion.current[v];
          pushes[row * width + v] = push[v];
        }
        if (leveraged) {
          System.arraycopy(recursion.pastLeverage.back(1), 0, leverageTerms, row * width, width);
        }
      }
    }
    return Arrays.stream(recursion.current).allMatch(Double::isFinite)
        ? sum
        : Double.NEGATIVE_INFINITY;
  }
}
