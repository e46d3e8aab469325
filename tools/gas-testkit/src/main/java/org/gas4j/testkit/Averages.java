package org.gas4j.testkit;

/** Monte Carlo means of a vector and of the products of its entries, with standard errors. */
final class Averages {
  /** Standard errors by which an estimate may miss: by chance, once in 150,000 comparisons. */
  static final double ERRORS = 4.5;

  /** A simulated mean and its standard error. */
  record Estimate(double value, double error) {
    double tolerance() {
      return ERRORS * error + 1e-12 * Math.abs(value);
    }
  }

  private final int size;
  private final double[][] sums;
  private final double[][] squares;
  private int count;

  Averages(int size) {
    this.size = size;
    sums = new double[size][size + 1];
    squares = new double[size][size + 1];
  }

  void add(double[] values, double weight) {
    count++;
    for (int i = 0; i < size; i++) {
      double weighted = weight * values[i];
      for (int j = i; j <= size; j++) {
        double product = j < size ? weighted * values[j] : weighted;
        sums[i][j] += product;
        squares[i][j] += product * product;
      }
    }
  }

  Estimate mean(int index) {
    return product(index, size);
  }

  Estimate product(int first, int second) {
    int i = Math.min(first, second);
    int j = Math.max(first, second);
    double mean = sums[i][j] / count;
    return new Estimate(mean, Math.sqrt(Math.max(0, squares[i][j] / count - mean * mean) / count));
  }
}
