package org.gas4j.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gas4j.Times;
import org.gas4j.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Named columns of equal length, whatever file they came from, with the time column picked out. */
public final class Table {
  private final String source;
  private final int rows;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<String> seriesColumns = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final @Nullable Times times;

  /** Takes over a reader's columns, in which one with a time's name keeps each cell's text. */
  Table(String source, List<Column> all, int rows) {
    this.source = source;
    this.rows = rows;
    Column time = null;
    for (int i = 0; i < all.size(); i++) {
      Column column = all.get(i);
      String name = column.name();
      if (!name.isEmpty() && columns.put(name, column) != null) {
        throw new InvalidInputException(
            source + ": two columns are named " + name + "; names must differ");
      }
      boolean timeLike = all.size() > 1 && TimeColumns.isTime(column);
      if (timeLike && time == null) {
        time = column;
      } else if (name.isEmpty()) {
        passedOver.add("column " + (i + 1) + " (no name)");
      } else if (timeLike || column.isText()) {
        passedOver.add(
            name + (timeLike ? " (a second time)" : " (text, '" + column.firstText() + "')"));
      } else {
        seriesColumns.add(name);
      }
    }
    times = time == null ? null : time.toTimes(rows);
    if (time != null) {
      TimeColumns.disorder(time, rows).ifPresent(text -> warnings.add(source + ": " + text));
    }
  }

  /** Returns what messages call the file. */
  public String source() {
    return source;
  }

  /** Returns the number of rows, without the header. */
  public int rows() {
    return rows;
  }

  /** Returns the names of all columns. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  /** Returns whether there is a column of this name. */
  boolean has(String name) {
    return columns.containsKey(name);
  }

  /** Returns a cell of a column of labels. */
  String text(String name, int row) {
    return Objects.requireNonNull(columns.get(name)).text(row);
  }

  /** Returns the columns that hold numbers and are not times. */
  public List<String> numericColumns() {
    return List.copyOf(seriesColumns);
  }

  /** Describes each column that is neither numeric nor the time. */
  public List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  /** Returns what a user should know about how the file was read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the rows' labels, if there is a time column. */
  public Optional<Times> times() {
    return Optional.ofNullable(times);
  }

  /** Returns a column's numbers, NaN where missing; text in it is an error. */
  public double[] numbers(String name) {
    return numbers(name, 0, rows);
  }

  /** Returns a whole column in which the rows outside a range are missing, whatever they hold. */
  double[] numbers(String name, int from, int to) {
    Column column = columns.get(name);
    if (column == null) {
      throw new InvalidInputException(
          source + " has no column '" + name + "'; choose from " + String.join(", ", columns()));
    }
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      boolean inside = row >= from && row < to;
      values[row] = inside ? column.number(row) : Double.NaN;
      if (inside && Double.isNaN(values[row]) && !column.text(row).isEmpty()) {
        throw new InvalidInputException(
            place(name, row)
                + ": '"
                + column.text(row)
                + "' is not a finite number; write a missing value as NA or leave it empty");
      }
    }
    return values;
  }

  String place(String column, int row) {
    return source
        + ", column "
        + column
        + ", row "
        + (row + 1)
        + (times == null ? "" : " (" + times.get(row) + ")");
  }
}
