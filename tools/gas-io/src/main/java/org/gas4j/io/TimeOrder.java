package org.gas4j.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gas4j.io.ReadOptions.RowOrder;
import org.jspecify.annotations.Nullable;

/** Puts rows oldest first, and names times that repeat or are out of order. */
final class TimeOrder {
  private final Timeline times;
  private final double[] keys;
  private final List<Column> columns;
  private final Reading reading;
  private final List<String> repeated = new ArrayList<>();
  private int repeats;
  private boolean moved;

  private TimeOrder(Timeline times, double[] keys, List<Column> columns, Reading reading) {
    this.times = times;
    this.keys = keys;
    this.columns = columns;
    this.reading = reading;
  }

  /**
   * Returns the file's row for each row of the table, or null where none moves.
   *
   * @param series the column that names each row's series, where each has times of its own
   */
  static int @Nullable [] of(
      Timeline times, @Nullable Column series, List<Column> columns, Reading reading) {
    double[] keys = times.keys();
    if (keys == null) {
      return null;
    }
    TimeOrder judge = new TimeOrder(times, keys, columns, reading);
    int[] order = new int[keys.length];
    for (int row = 0; row < order.length; row++) {
      order[row] = row;
    }
    if (series == null) {
      judge.arrange(order);
    } else {
      Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
      for (int row : order) {
        groups.computeIfAbsent(series.text(row), name -> IntStream.builder()).add(row);
      }
      for (IntStream.Builder group : groups.values()) {
        int[] places = group.build().toArray();
        int[] rows = places.clone();
        judge.arrange(rows);
        for (int i = 0; i < rows.length; i++) {
          order[places[i]] = rows[i];
        }
      }
    }
    judge.nameRepeats();
    return judge.moved ? order : null;
  }

  /** A double cannot tell nanoseconds apart, but labels can. */
  private int compare(int one, int other) {
    if (keys[one] != keys[other]) {
      return keys[one] < keys[other] ? -1 : 1;
    }
    return Integer.signum(times.label(one).compareTo(times.label(other)));
  }

  private void arrange(int[] rows) {
    int rise = 0;
    int fall = 0;
    int balance = 0;
    for (int i = rows.length - 1; i > 0; i--) {
      int step = compare(rows[i], rows[i - 1]);
      rise = step > 0 ? i : rise;
      fall = step < 0 ? i : fall;
      balance += step;
    }
    RowOrder asked = reading.options.rowOrder;
    if (fall > 0 && asked != RowOrder.FILE) {
      moved = true;
      if (rise == 0) {
        for (int i = 0, j = rows.length - 1; i < j; i++, j--) {
          int row = rows[i];
          rows[i] = rows[j];
          rows[j] = row;
        }
        reading.note("the newest row is first, so the rows are reversed and count from the oldest");
      } else if (asked == RowOrder.TIME) {
        int[] sorted = Arrays.stream(rows).boxed().sorted(this::compare).mapToInt(i -> i).toArray();
        System.arraycopy(sorted, 0, rows, 0, rows.length);
        reading.note("the rows are sorted by time, and count from the oldest");
      } else {
        int at = balance < 0 ? rise : fall;
        throw reading.error(
            "column " + times.columns().get(0).name() + ", row " + (rows[at] + 1),
            "the times are out of order, with "
                + times.label(rows[at])
                + " after "
                + times.label(rows[at - 1])
                + "; give --order time to sort the rows, --order file to take them as they stand,"
                + " or --time none if these are not times");
      }
    }
    findRepeats(rows);
  }

  private void findRepeats(int[] rows) {
    int before = repeats;
    for (int i = 1; i < rows.length; i++) {
      if (compare(rows[i], rows[i - 1]) == 0) {
        repeats++;
        if (repeated.size() < 3 && (i == 1 || compare(rows[i], rows[i - 2]) != 0)) {
          repeated.add(
              times.label(rows[i]) + " (rows " + (rows[i - 1] + 1) + " and " + (rows[i] + 1) + ")");
        }
      }
    }
    if (3L * (repeats - before) > rows.length && reading.options.rowOrder != RowOrder.FILE) {
      refuseStacked(rows);
    }
  }

  /** Several series in one column, a row for each at every time, would be fitted as one. */
  private void refuseStacked(int[] rows) {
    int run = 1;
    while (run < rows.length && compare(rows[run], rows[0]) == 0) {
      run++;
    }
    for (Column column : columns) {
      boolean cycles = run > 1 && 2 * run <= rows.length && column.isText();
      for (int i = 0; cycles && i < run; i++) {
        String name = column.text(rows[i]);
        cycles =
            name.equals(column.text(rows[i + run]))
                && (i == 0 || !name.equals(column.text(rows[i - 1])));
      }
      if (cycles) {
        throw reading.error(
            "the time "
                + times.label(rows[0])
                + " repeats for each value of column "
                + column.name()
                + "; give each series a column of its own, or --order file to take all as one");
      }
    }
  }

  private void nameRepeats() {
    if (repeats > 0) {
      reading.warn(
          (repeats == 1 ? "a time is repeated: " : repeats + " rows repeat a time, as ")
              + String.join(", ", repeated)
              + "; every row is kept");
    }
  }
}
