package org.gas4j.io;

import java.util.Arrays;
import org.gas4j.io.internal.Numbers;
import org.gas4j.io.internal.Texts;
import org.jspecify.annotations.Nullable;

/** A column in the file's order. Each cell has a number, a text, both or neither. */
final class Column {
  final DecimalMarks marks = new DecimalMarks();
  private final Reading reading;
  private final boolean keepsText;
  private final boolean plain;
  private String name;
  // Each array reaches only to the last cell of its kind, so most columns pay for one of them.
  private double[] numbers = {};
  private int[] textEnds = {};
  private final StringBuilder texts = new StringBuilder();
  private double[] days = {};
  private int dayRows;
  private int numberRows;
  private int textRows;
  private int numberCount;
  private int textCount;
  private int percentCount;
  private String firstText = "";
  private @Nullable String problem;

  /** Makes a column, which may keep every cell's text, even of numbers and missing values. */
  Column(String name, boolean keepsText, Reading reading) {
    this.name = name;
    this.keepsText = keepsText;
    this.reading = reading;
    plain = !keepsText && reading.options.missing.isEmpty();
  }

  private static int roomFor(int row) {
    return row + (row < 1 << 16 ? row : row / 2) + 16;
  }

  /** Gives a cell to a row after all those that have one. */
  void put(int row, Row line, int cell) {
    double number = line.plainNumber(cell);
    boolean settled =
        !Double.isNaN(number)
            && (marks.knowsPoint() || line.form(cell) == Row.Form.NUMBER || !line.hasPoint(cell));
    if (settled && plain) {
      putNumber(row, number);
    } else if (!line.isEmpty(cell)) {
      int day = row == dayRows ? line.isoDay(cell) : 0;
      if (day > 0) {
        putDay(day, line.text(cell));
      } else {
        put(row, line.text(cell), settled ? number : Double.NaN);
      }
    }
  }

  private void putDay(int day, String text) {
    if (dayRows == days.length) {
      days = Arrays.copyOf(days, roomFor(dayRows));
    }
    firstText = textCount++ == 0 ? text : firstText;
    putText(dayRows, text);
    days[dayRows++] = day;
  }

  /** Returns numbers that grow with time if all rows are ISO dates, which need no more parsing. */
  double @Nullable [] isoDays(int rows) {
    return dayRows == rows ? Arrays.copyOf(days, rows) : null;
  }

  private void put(int row, String cell, double known) {
    String text = Texts.strip(cell);
    boolean missing = Kind.isMissing(text, reading.options);
    NumberText number =
        missing || !Double.isNaN(known) || DateText.isIsoDate(text) ? null : NumberText.parse(text);
    boolean words = !missing && number == null && Double.isNaN(known);
    if (number != null) {
      putNumber(row, number.value());
      marks.see(number, text, row);
      percentCount += number.percent() && number.value() != 0 ? 1 : 0;
    } else if (words) {
      firstText = textCount++ == 0 ? text : firstText;
    } else if (!missing) {
      putNumber(row, known);
    }
    if (words || keepsText) {
      putText(row, cell);
    }
  }

  private void putNumber(int row, double value) {
    if (row >= numbers.length) {
      numbers = Arrays.copyOf(numbers, roomFor(row));
    }
    while (numberRows < row) {
      numbers[numberRows++] = Double.NaN;
    }
    numbers[numberRows++] = value;
    numberCount++;
  }

  private void putText(int row, String text) {
    if (row >= textEnds.length) {
      textEnds = Arrays.copyOf(textEnds, roomFor(row));
    }
    while (textRows < row) {
      textEnds[textRows++] = texts.length();
    }
    Limit.COLUMN_TEXT.check((long) texts.length() + text.length(), reading);
    textEnds[textRows++] = texts.append(text).length();
  }

  /** Returns whether the numbers are percentages; a column where only some are is refused. */
  boolean settlePercent() {
    int others = -percentCount;
    for (int row = 0; percentCount > 0 && row < numberRows; row++) {
      others += Math.abs(numbers[row]) > 0 ? 1 : 0;
    }
    if (others > 0) {
      refuse("some numbers have a percent sign and " + others + " do not; write them all alike");
    }
    return percentCount > 0 && others == 0;
  }

  void replace(int row, double value) {
    numbers[row] = value;
  }

  /** Keeps the reason why these numbers cannot be used, for whoever asks for them. */
  void refuse(String reason) {
    problem = reason;
  }

  void requireUsable() {
    if (problem != null) {
      throw reading.error("column " + name, problem);
    }
  }

  String name() {
    return name;
  }

  void rename(String newName) {
    name = newName;
  }

  boolean isEmpty() {
    return numberCount + textCount == 0;
  }

  boolean isText() {
    return textCount > numberCount;
  }

  /** Returns whether each of so many rows has a number. */
  boolean isFull(int rows) {
    return numberCount == rows;
  }

  /** Returns a row's number, or NaN. */
  double number(int row) {
    return row < numberRows ? numbers[row] : Double.NaN;
  }

  /** Returns a row's text, or an empty string. */
  String text(int row) {
    return row < textRows ? texts.substring(row == 0 ? 0 : textEnds[row - 1], textEnds[row]) : "";
  }

  /** Returns a cell as a label: a whole number in full, and otherwise as it was written. */
  String label(int row) {
    if (row < dayRows) {
      return text(row);
    }
    double number = number(row);
    if (number == Math.rint(number) && Math.abs(number) < 1L << 53) {
      return Long.toString((long) number);
    }
    String text = Texts.strip(text(row));
    return Double.isNaN(number) || (!text.isEmpty() && text.indexOf(',') < 0)
        ? text
        : Numbers.format(number);
  }

  /** Returns the first text that is neither a number nor missing, or an empty string. */
  String firstText() {
    return firstText;
  }
}
