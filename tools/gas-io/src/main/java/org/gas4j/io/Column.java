package org.gas4j.io;

import java.util.AbstractList;
import java.util.Arrays;
import org.gas4j.Times;

/** A column as a reader fills it. Each cell has a number, a text, both or neither. */
final class Column {
  private final String name;
  // Each array reaches only to the last cell of its kind, so most columns pay for one of them.
  private double[] numbers = {};
  private int[] textEnds = {};
  private final StringBuilder texts = new StringBuilder();
  private int numberRows;
  private int textRows;

  Column(String name) {
    this.name = name;
  }

  private static int roomFor(int row) {
    return row + row / 2 + 1024;
  }

  /** Gives a number to a row after all those that have one. */
  void putNumber(int row, double value) {
    if (row >= numbers.length) {
      numbers = Arrays.copyOf(numbers, roomFor(row));
    }
    while (numberRows < row) {
      numbers[numberRows++] = Double.NaN;
    }
    numbers[numberRows++] = value;
  }

  /** Gives a text to a row after all those that have one. */
  void putText(int row, String text) {
    if (row >= textEnds.length) {
      textEnds = Arrays.copyOf(textEnds, roomFor(row));
    }
    while (textRows < row) {
      textEnds[textRows++] = texts.length();
    }
    textEnds[textRows++] = texts.append(text).length();
  }

  String name() {
    return name;
  }

  boolean hasNumbers() {
    return numberRows > 0;
  }

  boolean isText() {
    return textRows > 0 && !hasNumbers();
  }

  /** Returns a row's number, or NaN. */
  double number(int row) {
    return row < numberRows ? numbers[row] : Double.NaN;
  }

  /** Returns a row's text, or an empty string. */
  String text(int row) {
    return row < textRows ? texts.substring(row == 0 ? 0 : textEnds[row - 1], textEnds[row]) : "";
  }

  /** Returns the first text, or an empty string. */
  String firstText() {
    int row = 0;
    while (row < textRows && textEnds[row] == 0) {
      row++;
    }
    return text(row);
  }

  Times toTimes(int rows) {
    return Times.of(
        new AbstractList<>() {
          @Override
          public String get(int row) {
            return text(row);
          }

          @Override
          public int size() {
            return rows;
          }
        });
  }
}
