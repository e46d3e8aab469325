package org.gas4j.dist.univariate;

/** Symmetric two-by-two matrices, given by their diagonal and the entry off it. */
final class Pairs {
  private Pairs() {}

  /** Writes the matrix times a vector. */
  static void multiply(
      double first, double cross, double second, double[] vector, double[] product) {
    product[0] = first * vector[0] + cross * vector[1];
    product[1] = cross * vector[0] + second * vector[1];
  }

  /** Writes the matrix row after row. */
  static void write(double first, double cross, double second, double[] matrix) {
    matrix[0] = first;
    matrix[1] = cross;
    matrix[2] = cross;
    matrix[3] = second;
  }
}
