package org.gas4j.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a table's rows of data look like, as its first lines show. */
final class Shape {
  /** The usual number of cells; 0 where no line holds a number or a date. */
  final int width;

  private final Kind[] kinds;

  Shape(List<Row> lines) {
    List<Row> valued = lines.stream().filter(Row::hasValue).toList();
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : valued) {
      int count = counts.getOrDefault(row.size(), 0) + 1;
      counts.put(row.size(), count);
      int lead = count - counts.getOrDefault(usual, 0);
      usual = lead > 0 || (lead == 0 && row.size() > usual) ? row.size() : usual;
    }
    width = usual;
    kinds = new Kind[width];
    for (int cell = 0; cell < width; cell++) {
      kinds[cell] = usualKind(valued, cell);
    }
  }

  private static Kind usualKind(List<Row> rows, int cell) {
    int numbers = 0;
    int dates = 0;
    int texts = 0;
    for (Row row : rows) {
      Kind kind = row.kind(cell);
      numbers += kind == Kind.NUMBER ? 1 : 0;
      dates += kind == Kind.DATE ? 1 : 0;
      texts += kind == Kind.TEXT ? 1 : 0;
    }
    if (texts > Math.max(numbers, dates)) {
      return Kind.TEXT;
    }
    if (numbers + dates < Math.max(1, rows.size() / 10)) {
      return Kind.EMPTY;
    }
    return dates > numbers ? Kind.DATE : Kind.NUMBER;
  }

  Kind kind(int cell) {
    return cell < width ? kinds[cell] : Kind.EMPTY;
  }

  /** Returns the first column of a kind, or -1. */
  int first(Kind kind) {
    return List.of(kinds).indexOf(kind);
  }

  int valueColumns() {
    int count = 0;
    for (Kind kind : kinds) {
      count += kind.isValue() ? 1 : 0;
    }
    return count;
  }

  /** Counts a line's cells of one kind, in the columns of numbers and dates. */
  int count(Row row, Kind kind) {
    int count = 0;
    for (int cell = 0; cell < Math.min(width, row.size()); cell++) {
      count += kinds[cell].isValue() && row.kind(cell) == kind ? 1 : 0;
    }
    return count;
  }

  /** Returns whether a line is surely data: no text among its values, and its date in place. */
  boolean isClean(Row row) {
    int date = first(Kind.DATE);
    return row.size() >= Math.min(width, 2)
        && count(row, Kind.TEXT) == 0
        && (date < 0 || row.kind(date) == Kind.DATE)
        && (first(Kind.NUMBER) < 0 || count(row, Kind.NUMBER) > 0);
  }
}
