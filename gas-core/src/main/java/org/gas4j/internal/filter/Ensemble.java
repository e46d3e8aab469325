package org.gas4j.internal.filter;

import java.util.Arrays;

/**
 * Copies of one filter that go on side by side, each with its own observations. It serves one
 * thread.
 */
public interface Ensemble {
  /** Makes so many copies of a filter with this {@link Recursion#memory}. */
  static Ensemble of(Dynamics dynamics, double[] memory, int size) {
    return dynamics.structure.isPlain()
        ? new PlainEnsemble(dynamics, memory, size)
        : new Recursions(dynamics, memory, size);
  }

  /** Takes every copy back to the start. */
  void rewind();

  /**
   * Moves to the next row and returns each copy's natural parameters, valid until the next step.
   */
  double[][] predict(double[] x);

  /** Gives each copy that is alive its value of the row predicted. */
  void observe(double[][] y, boolean[] alive);

  /** One whole recursion for each copy, which serves any model. */
  final class Recursions implements Ensemble {
    private final double[] memory;
    private final Recursion[] copies;
    private final double[][] natural;

    private Recursions(Dynamics dynamics, double[] memory, int size) {
      this.memory = memory;
      Scores scores = dynamics.structure.newScores();
      copies = new Recursion[size];
      Arrays.setAll(copies, copy -> new Recursion(dynamics, scores));
      natural = new double[size][];
    }

    @Override
    public void rewind() {
      for (Recursion copy : copies) {
        copy.restore(memory);
      }
    }

    @Override
    public double[][] predict(double[] x) {
      for (int copy = 0; copy < copies.length; copy++) {
        copies[copy].predict(x);
        natural[copy] = copies[copy].parameters();
      }
      return natural;
    }

    @Override
    public void observe(double[][] y, boolean[] alive) {
      for (int copy = 0; copy < copies.length; copy++) {
        if (alive[copy]) {
          copies[copy].observe(y[copy]);
        }
      }
    }
  }
}
