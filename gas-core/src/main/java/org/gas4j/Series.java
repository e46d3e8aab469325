package org.gas4j;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * Observations in time order, of one column or several, with optional times and regressors. NaN is
 * a missing value. Methods count rows from 0; messages count them from 1 in the series as it was
 * first made, before any slice.
 */
public final class Series {
  private final List<String> columns;
  private final Rows rows;
  private final @Nullable Times times;
  private final int firstTime;
  private final Map<String, Rows> regressors;

  private Series(
      List<String> columns,
      Rows rows,
      @Nullable Times times,
      int firstTime,
      Map<String, Rows> regressors) {
    this.columns = columns;
    this.rows = rows;
    this.times = times;
    this.firstTime = firstTime;
    this.regressors = regressors;
  }

  /** Returns a series named "y". */
  public static Series of(double... values) {
    return of("y", values);
  }

  /** Returns a series of one column. */
  public static Series of(String name, double... values) {
    return wrap(List.of(name), values.clone());
  }

  /** Returns a series of several columns, from one array for each row. */
  public static Series ofRows(List<String> columns, double[][] rows) {
    int width = columns.size();
    double[] values = new double[Math.multiplyExact(rows.length, width)];
    for (int row = 0; row < rows.length; row++) {
      requireLength("row " + (row + 1), rows[row].length, width, "columns");
      System.arraycopy(rows[row], 0, values, row * width, width);
    }
    return wrap(columns, values);
  }

  /** Returns series of equal length side by side, with the times and regressors of the first. */
  public static Series join(List<Series> parts) {
    List<String> columns = new ArrayList<>();
    parts.forEach(part -> columns.addAll(part.columns));
    requireColumns(columns);
    Series first = parts.get(0);
    double[] values = new double[Math.multiplyExact(first.length(), columns.size())];
    int offset = 0;
    for (Series part : parts) {
      requireLength(part.name(), part.length(), first.length(), "rows of " + first.name());
      first.requireSameTimes(part);
      for (int row = 0; row < part.length(); row++) {
        for (int column = 0; column < part.dimension(); column++) {
          values[row * columns.size() + offset + column] = part.value(row, column);
        }
      }
      offset += part.dimension();
    }
    return first.withValues(columns, values);
  }

  private void requireSameTimes(Series other) {
    boolean same =
        times == null
            || other.times == null
            || (times.equals(other.times) && firstTime == other.firstTime);
    for (int row = 0; !same && row < length(); row++) {
      if (!time(row).equals(other.time(row))) {
        throw new InvalidInputException(
            "row "
                + (row + 1)
                + " has the time "
                + time(row)
                + " in "
                + name()
                + " and "
                + other.time(row)
                + " in "
                + other.name()
                + "; joined series must have the same times");
      }
    }
  }

  /** Takes over values stored row after row. */
  static Series wrap(List<String> columns, double[] values) {
    requireColumns(columns);
    Rows rows = Rows.wrap(values, values.length / columns.size(), columns.size());
    requireNoInfinity(columns, rows);
    return new Series(List.copyOf(columns), rows, null, 0, Map.of());
  }

  /** Returns other values, stored row after row, on the same rows. */
  Series withValues(List<String> names, double[] values) {
    return new Series(
        List.copyOf(names), rows.alongside(values, names.size()), times, firstTime, regressors);
  }

  private static void requireColumns(List<String> columns) {
    if (columns.isEmpty()) {
      throw new InvalidInputException("a series needs at least one column");
    }
    Set<String> seen = new HashSet<>();
    for (String column : columns) {
      if (!seen.add(column)) {
        throw new InvalidInputException(
            "the column " + column + " appears twice; the columns of a series must differ");
      }
    }
  }

  private static void requireNoInfinity(List<String> columns, Rows rows) {
    for (int row = 0; row < rows.length(); row++) {
      for (int column = 0; column < rows.width(); column++) {
        if (Double.isInfinite(rows.get(row, column))) {
          throw new InvalidInputException(
              columns.get(column)
                  + ", row "
                  + rows.number(row)
                  + ": a value must be finite or missing, got "
                  + rows.get(row, column));
        }
      }
    }
  }

  private static void requireLength(String what, int actual, int expected, String of) {
    if (actual != expected) {
      throw new InvalidInputException(
          what + " has " + actual + " values and needs one for each of the " + expected + " " + of);
    }
  }

  /** Returns a copy with a label for each row. */
  public Series withTimes(Times labels) {
    requireLength("the time column", labels.size(), length(), "rows of " + name());
    return new Series(columns, rows, labels, 0, regressors);
  }

  /** Returns a copy with a regressor, whose value in a row goes with that row's observation. */
  public Series withRegressor(String name, double... values) {
    requireLength("the regressor " + name, values.length, length(), "rows of " + name());
    Rows column = rows.alongside(values.clone(), 1);
    requireNoInfinity(List.of(name), column);
    Map<String, Rows> more = new LinkedHashMap<>(regressors);
    more.put(name, column);
    return new Series(columns, rows, times, firstTime, more);
  }

  /** Returns the rows from {@code from} up to but excluding {@code to}, without copying them. */
  public Series slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    Map<String, Rows> sliced = new LinkedHashMap<>();
    regressors.forEach((name, column) -> sliced.put(name, column.slice(from, to)));
    return new Series(columns, rows.slice(from, to), times, firstTime + from, sliced);
  }

  /**
   * Returns the rows whose time comes after a label, which for a series without times is all of
   * them.
   */
  public Series after(String time) {
    return hasTimes() ? slice(SeenRows.count(this, time), length()) : this;
  }

  /** Returns the columns' names joined by "+". */
  public String name() {
    return String.join("+", columns);
  }

  /** Returns the columns' names. */
  public List<String> columns() {
    return columns;
  }

  /** Returns the number of columns. */
  public int dimension() {
    return columns.size();
  }

  /** Returns the number of rows, missing ones included. */
  public int length() {
    return rows.length();
  }

  /** Returns a row's value in the first column. */
  public double value(int row) {
    return value(row, 0);
  }

  /** Returns a row's value in a column. */
  public double value(int row, int column) {
    return rows.get(Objects.checkIndex(row, length()), Objects.checkIndex(column, dimension()));
  }

  /** Returns a copy of a row. */
  public double[] row(int row) {
    return rows.row(Objects.checkIndex(row, length()));
  }

  /** Returns a copy of a column. */
  public double[] column(int column) {
    return rows.column(Objects.checkIndex(column, dimension()));
  }

  /** Returns whether the rows have labels. */
  public boolean hasTimes() {
    return times != null;
  }

  /** Returns a row's label or, without labels, its number as messages give it. */
  public String time(int row) {
    Objects.checkIndex(row, length());
    return times == null ? Integer.toString(rows.number(row)) : times.get(firstTime + row);
  }

  /** Returns the regressors' names. */
  public List<String> regressors() {
    return List.copyOf(regressors.keySet());
  }

  /** Returns a copy of a regressor's values. */
  public double[] regressor(String name) {
    Rows column = regressors.get(name);
    if (column == null) {
      throw Text.unknown("regressor of " + name() + ":", name, regressors.keySet());
    }
    return column.column(0);
  }

  Rows rows() {
    return rows;
  }

  @Override
  public String toString() {
    return name() + " (" + length() + " rows)";
  }
}
