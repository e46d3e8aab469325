package org.gas4j.internal.util;

/** A read-only window on a table of numbers stored row after row. NaN is a missing value. */
public final class Rows {
  private final double[] values;
  private final int width;
  private final int first;
  private final int length;
  private final int firstNumber;

  private Rows(double[] values, int width, int first, int length, int firstNumber) {
    this.firstNumber = firstNumber;
    this.values = values;
    this.width = width;
    this.first = first;
    this.length = length;
  }

  /** Takes over the array, which nobody may change afterwards. */
  public static Rows wrap(double[] values, int length, int width) {
    return new Rows(values, width, 0, length, 1);
  }

  public int length() {
    return length;
  }

  public int width() {
    return width;
  }

  /** Returns a row's number, from 1, in the table that this window was cut from. */
  public int number(int row) {
    return firstNumber + row;
  }

  public double get(int row, int column) {
    return values[(first + row) * width + column];
  }

  /** Copies a row and returns whether it is complete. */
  public boolean read(int row, double[] into) {
    int start = (first + row) * width;
    if (width == 1) {
      into[0] = values[start];
      return !Double.isNaN(into[0]);
    }
    boolean complete = true;
    for (int column = 0; column < width; column++) {
      into[column] = values[start + column];
      complete &= !Double.isNaN(into[column]);
    }
    return complete;
  }

  public double[] row(int row) {
    double[] result = new double[width];
    read(row, result);
    return result;
  }

  public double[] column(int column) {
    double[] result = new double[length];
    for (int row = 0; row < length; row++) {
      result[row] = get(row, column);
    }
    return result;
  }

  /** Returns the number of complete rows. */
  public int observed() {
    double[] buffer = new double[width];
    int count = 0;
    for (int row = 0; row < length; row++) {
      count += read(row, buffer) ? 1 : 0;
    }
    return count;
  }

  public Rows slice(int from, int to) {
    return new Rows(values, width, first + from, to - from, firstNumber + from);
  }

  /** Takes over other values for the same rows, which keep their numbers. */
  public Rows alongside(double[] others, int otherWidth) {
    return new Rows(others, otherWidth, 0, length, firstNumber);
  }
}
