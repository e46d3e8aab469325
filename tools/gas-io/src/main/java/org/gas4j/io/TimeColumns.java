package org.gas4j.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gas4j.io.ReadOptions.DateOrder;
import org.gas4j.io.internal.Texts;
import org.jspecify.annotations.Nullable;

/** Tells which columns label the rows instead of measuring something, and reads their times. */
final class TimeColumns {
  private static final Set<String> DATE_NAMES =
      Set.of("date", "dates", "datetime", "date_time", "date time", "datum", "fecha", "<date>");
  private static final Set<String> OTHER_NAMES =
      Set.of("time", "timestamp", "year", "time_period", "jahr");

  /** These may as well be measures, so they are times only where they count the rows. */
  private static final Set<String> STEP_NAMES =
      Set.of("t", "day", "week", "month", "quarter", "period", "step");

  private static final Set<String> INDEX_NAMES =
      Set.of("", "index", "row", "rownames", "obs", "id", "no", "no.", "#", "...1", "column1");

  private final List<Column> columns;
  private final int rows;
  private final boolean hasHeader;
  private final Reading reading;

  TimeColumns(List<Column> columns, int rows, boolean hasHeader, Reading reading) {
    this.columns = columns;
    this.rows = rows;
    this.hasHeader = hasHeader;
    this.reading = reading;
  }

  private static boolean isDateName(String name) {
    String folded = Texts.fold(name);
    return DATE_NAMES.contains(folded) || folded.endsWith("_date") || folded.endsWith(" date");
  }

  static boolean isTimeName(String name) {
    return isDateName(name) || OTHER_NAMES.contains(Texts.fold(name));
  }

  /** Returns whether a column is the row numbers that R or pandas writes or reads back. */
  boolean isRowNumber(Column column) {
    String name = Texts.fold(column.name());
    if (columns.size() == 1 || !column.isFull(rows) || !(hasHeader || column == columns.get(0))) {
      return false;
    }
    if (name.startsWith("unnamed: ") || (name.isEmpty() && hasHeader && column == columns.get(0))) {
      return isWhole(column);
    }
    return (INDEX_NAMES.contains(name) || column.name().equals("X"))
        && (column.number(0) == 0 || column.number(0) == 1)
        && counts(column);
  }

  /** Returns whether a column is a time by its name or its cells, be it the table's or not. */
  boolean isTime(Column column) {
    return columns.size() > 1 && rank(column) > 0;
  }

  /** Returns how strong a claim a column has to be the time, or 0. */
  private int rank(Column column) {
    String name = Texts.fold(column.name());
    boolean named = isTimeName(name);
    if (column.isEmpty() || name.equals(ForecastsFile.SERIES)) {
      return 0;
    }
    if (column.isText()) {
      if (!holdsDates(column)) {
        return named ? 1 : 0;
      }
      return isClock(column) ? 4 : named ? 7 : 6;
    }
    if (named) {
      return isDummy(column) ? 0 : isDateName(name) ? 5 : 3;
    }
    boolean first = column == columns.get(0);
    if ((first && name.isEmpty()) || STEP_NAMES.contains(name)) {
      if (compact(column) != null) {
        return 5;
      }
      boolean steps = !name.isEmpty() || (!hasHeader && !isRowNumber(column));
      return steps && counts(column) ? 2 : 0;
    }
    return 0;
  }

  /** Judges by the first cells, so that one bad date is a fault and not the end of the times. */
  private boolean holdsDates(Column column) {
    int dates = 0;
    int sample = Math.min(rows, 5);
    for (int row = 0; row < sample; row++) {
      dates += DateText.isDate(column.label(row)) ? 1 : 0;
    }
    return 2 * dates >= sample;
  }

  private static boolean isClock(Column column) {
    Moment moment = DateText.parse(column.firstText(), DateOrder.YMD);
    return moment != null && moment.precision == Moment.Precision.CLOCK;
  }

  private boolean isDummy(Column column) {
    for (int row = 0; row < rows; row++) {
      if (Math.abs(column.number(row) - 0.5) != 0.5 && !Double.isNaN(column.number(row))) {
        return false;
      }
    }
    // Times that count from 0 or 1 start out like a dummy.
    return rows > 2 || !Texts.fold(column.name()).equals("time");
  }

  private boolean isWhole(Column column) {
    for (int row = 0; row < rows; row++) {
      if (column.number(row) != Math.rint(column.number(row))) {
        return false;
      }
    }
    return true;
  }

  private boolean counts(Column column) {
    for (int row = 1; row < rows; row++) {
      if (column.number(row) != column.number(row - 1) + 1) {
        return false;
      }
    }
    return rows > 2;
  }

  /** Returns the column with the best claim, if any has one. */
  @Nullable Column choose() {
    Column best = null;
    int bestRank = 0;
    for (Column column : columns) {
      int rank = columns.size() > 1 ? rank(column) : 0;
      if (rank > bestRank) {
        best = column;
        bestRank = rank;
      }
    }
    return best;
  }

  Timeline read(Column column) {
    if (column.isText() && !holdsDates(column)) {
      reading.warn(
          "the times in column "
              + column.name()
              + ", such as "
              + Reading.quote(column.firstText())
              + ", are not dates that gas knows, so the rows are taken as oldest first");
      return labels(column, null);
    }
    Dates.Spelling days = column.isText() ? column::label : numericDates(column);
    if (days == null) {
      return numbers(column);
    }
    for (Column other : columns) {
      if (other != column && other.isText() && isClock(other) && !days.of(0).contains(":")) {
        boolean adjacent = columns.indexOf(other) == columns.indexOf(column) + 1;
        if (adjacent || isTimeName(other.name())) {
          Dates.Spelling both = row -> days.of(row) + " " + other.label(row);
          return Dates.read(List.of(column, other), both, rows, reading);
        }
      }
    }
    double[] keys = column.isoDays(rows);
    return keys == null ? Dates.read(List.of(column), days, rows, reading) : labels(column, keys);
  }

  /** Times that stay as they are written. */
  private static Timeline labels(Column column, double @Nullable [] keys) {
    return new Timeline() {
      @Override
      public List<Column> columns() {
        return List.of(column);
      }

      @Override
      public String label(int row) {
        return column.label(row);
      }

      @Override
      public double @Nullable [] keys() {
        return keys;
      }
    };
  }

  private Dates.@Nullable Spelling numericDates(Column column) {
    Dates.Spelling compact = compact(column);
    if (compact != null || !isDateName(column.name())) {
      return compact;
    }
    double latest = 0;
    for (int row = 0; row < rows; row++) {
      if (!(column.number(row) > 3000 && column.number(row) < 80_000)) {
        return null;
      }
      latest = Math.max(latest, column.number(row));
    }
    // R and Stata count days too, but have not yet come so far.
    if (latest < 30_000) {
      return null;
    }
    reading.note("column " + column.name() + " is read as a spreadsheet's day numbers");
    return row -> Moment.ofSerial(column.number(row), false).label(true);
  }

  /** Returns the spelling of 20240131 or 202401 as a date, if every row has one. */
  private Dates.@Nullable Spelling compact(Column column) {
    double first = column.number(0);
    boolean months =
        first >= 160_001 && first <= 220_012 && !Texts.fold(column.name()).equals("time");
    if (!months && !(first >= 16_000_101 && first <= 22_001_231)) {
      return null;
    }
    Dates.Spelling spelling =
        row -> {
          String text = column.label(row);
          return months && text.length() == 6
              ? text.substring(0, 4) + "-" + text.substring(4)
              : text;
        };
    return Dates.attempt(List.of(column), spelling, rows) == null ? null : spelling;
  }

  private Timeline numbers(Column column) {
    column.requireUsable();
    double[] keys = new double[rows];
    for (int row = 0; row < rows; row++) {
      keys[row] = column.number(row);
      if (Double.isNaN(keys[row])) {
        throw reading.error(
            "column " + column.name() + ", row " + (row + 1),
            (column.label(row).isEmpty()
                    ? "the time is missing"
                    : Reading.quote(column.label(row)) + " is not a number like the other times")
                + "; mend it, or give --time none");
      }
    }
    Timeline calendar = Texts.fold(column.name()).equals("year") ? calendar(column) : null;
    return calendar == null ? labels(column, keys) : calendar;
  }

  /** Joins a year with the month and day, or the quarter, that have columns of their own. */
  private @Nullable Timeline calendar(Column year) {
    List<Column> parts = new ArrayList<>(List.of(year));
    Column month = named("month");
    Column part = month == null ? named("quarter") : month;
    Column day = month == null ? null : named("day");
    if (part == null) {
      return null;
    }
    parts.addAll(day == null ? List.of(part) : List.of(part, day));
    String link = month == null && !part.isText() ? "Q" : "-";
    return Dates.attempt(
        parts,
        row -> year.label(row) + link + part.label(row) + (day == null ? "" : "-" + day.label(row)),
        rows);
  }

  private @Nullable Column named(String name) {
    return columns.stream().filter(c -> Texts.fold(c.name()).equals(name)).findFirst().orElse(null);
  }
}
