package org.gas4j.io;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Times;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of equal length, oldest row first, with the time column picked out. A name may be
 * given in any letter case.
 */
public final class Table {
  private final Reading reading;
  private final int rows;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, List<Column>> byFoldedName = new HashMap<>();
  private final List<String> seriesColumns = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();
  private final int @Nullable [] order;
  private final @Nullable Times times;

  Table(List<Column> all, int rows, boolean hasHeader, Reading reading) {
    this.reading = reading;
    this.rows = rows;
    TimeColumns judge = new TimeColumns(all, rows, hasHeader, reading);
    ReadOptions options = reading.options;
    Column time = options.timeless ? null : judge.choose();
    List<Column> numbering = all.stream().filter(judge::isRowNumber).toList();
    if (!hasHeader) {
      name(all, time, numbering);
    }
    index(all);
    if (options.time != null && (options.timeRequired || has(options.time))) {
      time = column(options.time);
    }
    Timeline timeline = time == null ? null : judge.read(time);
    for (int i = 0; i < all.size(); i++) {
      Column column = all.get(i);
      if (timeline == null || !timeline.columns().contains(column)) {
        boolean secondTime = timeline != null && judge.isTime(column);
        sort(column, i, numbering.contains(column), secondTime);
      }
    }
    Column series = ForecastsFile.isForecasts(this) ? lookUp(ForecastsFile.SERIES) : null;
    order = timeline == null ? null : TimeOrder.of(timeline, series, all, reading);
    times = timeline == null ? null : labels(timeline);
  }

  /** Names columns as {@code simulate} does. */
  private void name(List<Column> all, @Nullable Column time, List<Column> numbering) {
    List<Column> rest = new ArrayList<>(all);
    rest.removeIf(column -> column == time || numbering.contains(column) || column.isEmpty());
    for (int i = 0; i < rest.size(); i++) {
      rest.get(i).rename(rest.size() == 1 ? "y" : "y" + (i + 1));
    }
    if (time != null) {
      time.rename("time");
    }
    if (reading.options.header == null) {
      reading.note(
          "no line names the columns, so they are called "
              + (rest.size() == 1 ? "y" : "y1, y2 and so on")
              + "; if the first line does, give --header");
    }
  }

  private void index(List<Column> all) {
    for (Column column : all) {
      String name = column.name();
      if (!name.isEmpty()) {
        if (columns.put(name, column) != null) {
          throw reading.error("two columns are named " + name + "; names must differ");
        }
        byFoldedName.computeIfAbsent(Texts.fold(name), key -> new ArrayList<>()).add(column);
      }
    }
  }

  private void sort(Column column, int index, boolean rowNumber, boolean secondTime) {
    String name = column.name().isEmpty() ? "column " + (index + 1) : column.name();
    if (column.isEmpty()) {
      passedOver.addAll(column.name().isEmpty() ? List.of() : List.of(name + " (no values)"));
    } else if (rowNumber || secondTime) {
      passedOver.add(name + (rowNumber ? " (row numbers)" : " (a second time)"));
    } else if (column.isText()) {
      passedOver.add(name + " (text, " + Reading.quote(column.firstText()) + ")");
    } else if (column.name().isEmpty()) {
      passedOver.add(name + " (no name)");
    } else {
      seriesColumns.add(name);
    }
  }

  private Times labels(Timeline timeline) {
    return Times.of(
        new AbstractList<>() {
          @Override
          public String get(int row) {
            return timeline.label(inFile(row));
          }

          @Override
          public int size() {
            return rows;
          }
        });
  }

  private int inFile(int row) {
    return order == null ? row : order[row];
  }

  /** Returns what messages call the file. */
  public String source() {
    return reading.source;
  }

  /** Returns the number of rows of data. */
  public int rows() {
    return rows;
  }

  /** Returns the names of all columns. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  /** Returns the file's spelling of a name, if it names one column. */
  public Optional<String> find(String name) {
    Column column = lookUp(name);
    return column == null ? Optional.empty() : Optional.of(column.name());
  }

  boolean has(String name) {
    return lookUp(name) != null;
  }

  private @Nullable Column lookUp(String name) {
    Column exact = columns.get(name);
    List<Column> alike = byFoldedName.getOrDefault(Texts.fold(name), List.of());
    return exact == null && alike.size() == 1 ? alike.get(0) : exact;
  }

  private Column column(String name) {
    Column column = lookUp(name);
    if (column == null) {
      throw new InvalidInputException(
          source() + " has no column '" + name + "'; choose from " + String.join(", ", columns()));
    }
    return column;
  }

  /** Returns the file's spelling of a name, which must name a column. */
  String spelling(String name) {
    return column(name).name();
  }

  /** Returns the cells of a column of labels. */
  String[] texts(String name) {
    Column column = column(name);
    String[] texts = new String[rows];
    for (int row = 0; row < rows; row++) {
      String text = column.text(inFile(row));
      texts[row] = row > 0 && text.equals(texts[row - 1]) ? texts[row - 1] : text;
    }
    return texts;
  }

  /** Returns the columns that hold numbers and are neither times nor row numbers. */
  public List<String> numericColumns() {
    return List.copyOf(seriesColumns);
  }

  /** Describes each column that is neither numeric nor the time. */
  public List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  /** Returns what the reader left out, moved or chose. */
  public List<String> notes() {
    return List.copyOf(reading.notes);
  }

  /** Returns what may be wrong with the file or with how it was read. */
  public List<String> warnings() {
    return List.copyOf(reading.warnings);
  }

  /** Returns the rows' labels, with dates in ISO spelling, if there is a time column. */
  public Optional<Times> times() {
    return Optional.ofNullable(times);
  }

  /**
   * Returns a column's numbers, NaN where missing. A column of TRUE and FALSE gives 1 and 0; other
   * text is an error.
   */
  public double[] numbers(String name) {
    return numbers(name, 0, rows);
  }

  /** Returns a whole column in which the rows outside a range are missing, whatever they hold. */
  double[] numbers(String name, int from, int to) {
    Column column = column(name);
    column.requireUsable();
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      boolean inside = row >= from && row < to;
      values[row] = inside ? column.number(inFile(row)) : Double.NaN;
      if (inside && Double.isNaN(values[row])) {
        values[row] = withoutNumber(column, row);
      }
    }
    return values;
  }

  private double withoutNumber(Column column, int row) {
    String text = Texts.strip(column.text(inFile(row)));
    if (Kind.isMissing(text, reading.options)) {
      return Double.NaN;
    }
    if (column.isText() && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return text.equalsIgnoreCase("true") ? 1 : 0;
    }
    throw new InvalidInputException(
        place(column.name(), row)
            + ": "
            + Reading.quote(text)
            + " is not a finite number; if it stands for a missing value, name it with --missing"
            + (inFile(row) == 0 ? ", and if it is the header, --skip the lines above it" : ""));
  }

  String place(String column, int row) {
    return source()
        + ", column "
        + column
        + ", row "
        + (row + 1)
        + (times == null ? "" : " (" + times.get(row) + ")");
  }
}
