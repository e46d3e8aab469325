package org.gas4j.internal.filter;

import java.util.Arrays;

/** The latest few vectors of a sequence, in a ring. */
final class History {
  private final double[][] ring;
  private int newest;

  History(int depth, int width) {
    ring = new double[depth][width];
  }

  /** Returns the vector so many steps back, from 1. */
  double[] back(int steps) {
    int index = newest - steps + 1;
    return ring[index < 0 ? index + ring.length : index];
  }

  /** Forgets the oldest vector and returns it, to be overwritten as the newest. */
  double[] advance() {
    newest = newest + 1 == ring.length ? 0 : newest + 1;
    return ring[newest];
  }

  int numbers() {
    return ring.length * ring[0].length;
  }

  void scale(double factor) {
    for (double[] vector : ring) {
      for (int i = 0; i < vector.length; i++) {
        vector[i] *= factor;
      }
    }
  }

  double largest() {
    return Arrays.stream(ring).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
  }

  /** Writes the vectors, newest first, and returns the index after them. */
  int save(double[] memory, int from) {
    int index = from;
    for (int steps = 1; steps <= ring.length; steps++) {
      for (double value : back(steps)) {
        memory[index++] = value;
      }
    }
    return index;
  }

  /** Reads what {@link #save} wrote. */
  int restore(double[] memory, int from) {
    int index = from;
    for (int steps = 1; steps <= ring.length; steps++) {
      double[] vector = back(steps);
      for (int i = 0; i < vector.length; i++) {
        vector[i] = memory[index++];
      }
    }
    return index;
  }
}
