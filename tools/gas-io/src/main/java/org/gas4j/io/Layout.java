package org.gas4j.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gas4j.io.internal.Texts;

/** Tells apart a file's first lines: titles, the header, units and the like, and the data. */
final class Layout {
  private static final Set<String> UNITS =
      Set.of("%", "percent", "pct", "usd", "eur", "gbp", "$", "€", "£", "unit", "units");

  final Shape shape;

  /** The index of the first line of data. */
  final int start;

  final boolean hasHeader;
  final List<String> names;

  private final List<Row> lines;
  private final char delimiter;
  private final Reading reading;

  Layout(List<Row> lines, char delimiter, Reading reading) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.reading = reading;
    shape = new Shape(lines);
    Boolean told = reading.options.header;
    int data = firstData();
    int header = Boolean.FALSE.equals(told) ? -1 : header(data);
    if (header < 0 && data < lines.size() && (told == null ? isCounting(data) : told)) {
      header = nextFilled(data);
      data = header + 1;
    }
    if (header >= 0 && shape.width == 1) {
      // Here a blank line is a missing value, and a word below the name is a fault.
      int next = nextFilled(header + 1);
      data = next < data && isUnit(lines.get(next).text(0)) ? next + 1 : header + 1;
    }
    start = data;
    hasHeader = header >= 0;
    List<Row> above = new ArrayList<>(lines.subList(0, start));
    above.removeIf(Row::isBlank);
    names =
        hasHeader
            ? HeaderNames.of(lines.get(header), above, shape.width, hasRowNames(lines.get(header)))
            : List.of();
    if (!above.isEmpty()) {
      reading.note("passed over " + describe(above) + " above the data");
    }
  }

  static String describe(List<Row> rows) {
    return rows.get(0).describe() + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : "");
  }

  private int nextFilled(int from) {
    int index = from;
    while (index < lines.size() && lines.get(index).isBlank()) {
      index++;
    }
    return index;
  }

  private int firstData() {
    int index = 0;
    while (index < lines.size() && !(shape.width > 0 && startsData(index))) {
      index++;
    }
    if (index == lines.size()) {
      // No line is clean, so the first is the header and the rest must answer for themselves.
      int first = nextFilled(0);
      Row row = lines.get(first);
      return row.kind(0).isValue() || Boolean.FALSE.equals(reading.options.header)
          ? first
          : first + 1;
    }
    for (int before = index - 1; before >= 0; before--) {
      if (!lines.get(before).isBlank()) {
        if (!isFlawedData(before)) {
          break;
        }
        index = before;
      }
    }
    return index;
  }

  /** A lone number above a line of names is a title, such as a year. */
  private boolean startsData(int index) {
    Row row = lines.get(index);
    int next = nextFilled(index + 1);
    return shape.isClean(row)
        && !(shape.count(row, Kind.EMPTY) > 0
            && next < lines.size() - 1
            && shape.count(lines.get(next), Kind.TEXT) == shape.valueColumns());
  }

  /** Returns whether a line just above the clean ones is data too, with a gap or a fault. */
  private boolean isFlawedData(int index) {
    Row row = lines.get(index);
    int date = shape.first(Kind.DATE);
    if (date >= 0 && row.kind(date) == Kind.DATE) {
      return row.size() > 1 || header(index) >= 0;
    }
    if (date >= 0 && row.kind(date) == Kind.TEXT && row.digits(date) == 0) {
      return false;
    }
    int gaps = shape.count(row, Kind.MISSING) + shape.count(row, Kind.FAILURE);
    if (shape.count(row, Kind.NUMBER) == 0) {
      return shape.count(row, Kind.TEXT) == 0 && (gaps > 0 || header(index) >= 0);
    }
    return !isCounting(index) && (header(index) >= 0 || (row.size() > 1 && row.kind(0).isValue()));
  }

  /** Returns whether a line is the 0, 1, 2 that pandas gives to columns without names. */
  private boolean isCounting(int index) {
    Row row = lines.get(index);
    int first = row.isEmpty(0) ? 1 : 0;
    boolean decimals = false;
    for (int cell = first; cell < row.size(); cell++) {
      if (!row.text(cell).equals(Integer.toString(cell - first))) {
        return false;
      }
      decimals |= index + 1 < lines.size() && lines.get(index + 1).text(cell).contains(".");
    }
    boolean indexed = first == 1 && shape.kind(0).isValue();
    return row.size() > 1 && nextFilled(0) == index && (indexed || decimals);
  }

  /** Returns the line before this one that names the most columns, or -1. */
  private int header(int data) {
    int best = -1;
    int bestScore = 0;
    for (int index = 0; index < data; index++) {
      int score = score(lines.get(index));
      if (score > 0 && reading.options.skip > 0) {
        return index;
      }
      if (score > 0 && score >= bestScore && !followsLoneName(index, best, data)) {
        best = index;
        bestScore = score;
      }
    }
    return best;
  }

  /** In one column, a title has several words or a blank line below it. */
  private boolean followsLoneName(int index, int name, int data) {
    if (shape.width != 1 || name < 0 || lines.get(name).isComment()) {
      return false;
    }
    String text = lines.get(index).text(0);
    boolean endsInNumber = NumberText.parse(text.substring(text.lastIndexOf(' ') + 1)) != null;
    for (int between = name; between < index; between++) {
      if (lines.get(between).isBlank()) {
        return false;
      }
    }
    return !lines.get(name).text(0).contains(" ") || (endsInNumber && index == data - 1);
  }

  private int score(Row row) {
    int width = shape.width == 0 ? row.size() : shape.width;
    Set<String> distinct = new HashSet<>();
    boolean time = false;
    int filled = 0;
    for (int cell = 0; cell < Math.min(width, row.size()); cell++) {
      String text = row.text(cell);
      filled += text.isEmpty() ? 0 : 1;
      time |= TimeColumns.isTimeName(text);
      if (!text.isEmpty() && !isUnit(text)) {
        distinct.add(text);
      }
    }
    boolean title = row.width() == 1 && width > 1 && shape.kind(1).isValue() && !hasRowNames(row);
    if (filled == 0
        || title
        || 2 * filled < shape.valueColumns()
        || row.text(0).startsWith("```")) {
      return 0;
    }
    int score = 4 * distinct.size() + (time ? 5 : 0) - (row.width() > width ? 4 : 0);
    return Math.max(1, score + (row.isComment() ? 0 : 2));
  }

  private static boolean isUnit(String text) {
    return UNITS.contains(Texts.fold(text))
        || text.replace("-", "").replace(":", "").isEmpty()
        || (text.startsWith("(") && text.endsWith(")"))
        || (text.startsWith("[") && text.endsWith("]"));
  }

  /** R's write.table and pandas' printed tables give their row names no cell in the header. */
  private boolean hasRowNames(Row header) {
    if (header.size() != shape.width - 1) {
      return false;
    }
    List<Row> rows = lines.stream().filter(shape::isClean).limit(2).toList();
    if (rows.size() < 2) {
      return false;
    }
    boolean counts = rows.get(1).plainNumber(0) == rows.get(0).plainNumber(0) + 1;
    return (rows.get(0).form(0) == Row.Form.QUOTED && header.form(0) == Row.Form.QUOTED)
        || ((delimiter == ' ' || delimiter == '\t') && (counts || shape.kind(0) == Kind.DATE));
  }
}
