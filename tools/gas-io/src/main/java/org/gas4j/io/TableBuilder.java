package org.gas4j.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.Texts;

/** Sorts the lines of a file into columns, and leaves out what stands around the data. */
final class TableBuilder {
  // The layout is judged by the first lines: so many with values, or so many of any kind.
  private static final int VALUED_LINES = 40;
  private static final int MOST_LINES = 1000;
  private static final int MOST_BYTES = 1 << 24;

  private final Reading reading;
  private final char delimiter;
  private final Layout layout;
  private final Column[] columns;
  private final Asides asides;
  private final int key;
  private final int fewestCells;
  private final List<Row> footer = new ArrayList<>();
  private final List<Row> skipped = new ArrayList<>();
  private int footerBytes;
  private int rows;
  private int blanks;
  private int firstGap;

  private TableBuilder(List<Row> lines, char delimiter, Reading reading) {
    this.reading = reading;
    this.delimiter = delimiter;
    layout = new Layout(lines, delimiter, reading);
    Shape shape = layout.shape;
    List<String> names = layout.names;
    int width = layout.hasHeader ? names.size() : shape.width;
    columns = new Column[Math.max(1, width)];
    int time = -1;
    int date = -1;
    int needed = 0;
    for (int i = 0; i < columns.length; i++) {
      String name = i < names.size() ? names.get(i) : "";
      boolean series = Texts.fold(name).equals(ForecastsFile.SERIES);
      boolean timeName = TimeColumns.isTimeName(name);
      columns[i] = new Column(name, timeName || series, reading);
      time = time < 0 && timeName && shape.kind(i).isValue() ? i : time;
      date = date < 0 && !series && shape.kind(i) == Kind.DATE ? i : date;
      // Between spaces, a cell that is left out would move those after it.
      boolean counts = i < shape.width && !name.isEmpty() && shape.kind(i) != Kind.TEXT;
      needed = counts || shape.kind(i).isValue() || delimiter == ' ' ? i + 1 : needed;
    }
    key = columns.length == 1 ? -1 : date >= 0 ? date : time;
    fewestCells = delimiter == RowSource.SHEET ? 0 : needed;
    asides = new Asides(shape, key, lines.get(Math.min(layout.start, lines.size() - 1)));
  }

  static Table build(RowSource source, Reading reading) throws IOException {
    Row row = new Row(reading);
    List<Row> lines = firstLines(source, row);
    if (lines.isEmpty()) {
      throw new InvalidInputException(reading.source + " is empty");
    }
    TableBuilder builder = new TableBuilder(lines, source.delimiter(), reading);
    for (Row line : lines.subList(builder.layout.start, lines.size())) {
      builder.take(line);
    }
    while (source.next(row)) {
      builder.take(row);
    }
    return builder.finish();
  }

  /** Returns the first lines, from the first that is not blank. A sheet's are made equally long. */
  static List<Row> firstLines(RowSource source, Row row) throws IOException {
    List<Row> lines = new ArrayList<>();
    int valued = 0;
    int bytes = 0;
    int widest = 0;
    while (valued < VALUED_LINES
        && lines.size() < MOST_LINES
        && bytes < MOST_BYTES
        && source.next(row)) {
      if (!lines.isEmpty() || !row.isBlank()) {
        Row line = row.copy();
        lines.add(line);
        valued += line.hasValue() ? 1 : 0;
        bytes += line.length() + 8 * line.size();
        widest = Math.max(widest, line.size());
      }
    }
    for (Row line : lines) {
      while (source.delimiter() == RowSource.SHEET && line.size() < widest) {
        line.add("", Row.Form.BARE);
      }
    }
    return lines;
  }

  private void take(Row row) {
    if (row.isBlank()) {
      blanks++;
      return;
    }
    if (footer.size() < MOST_LINES
        && footerBytes < MOST_BYTES
        && asides.test(row, blanks > 0 || !footer.isEmpty())) {
      footer.add(row.copy());
      footerBytes += row.length() + 8 * row.size();
      return;
    }
    if (!footer.isEmpty()) {
      keepFooter();
    }
    if (blanks > 0 && key < 0 && (rows > 0 || columns.length == 1)) {
      firstGap = firstGap == 0 ? row.line() - 1 : firstGap;
      rows += columns.length == 1 ? blanks : 0;
    }
    blanks = 0;
    store(row);
  }

  /** More data follows, so these lines were no footer, and must answer for what they hold. */
  private void keepFooter() {
    for (Row line : footer) {
      if (!(line.isComment() && !line.hasValue()) && !repeatsHeader(line)) {
        store(line);
      } else if (skipped.size() < MOST_LINES) {
        skipped.add(line);
      }
    }
    footer.clear();
    footerBytes = 0;
  }

  private boolean repeatsHeader(Row line) {
    for (int i = 0; i < columns.length; i++) {
      if (!line.text(i).equals(columns[i].name())) {
        return false;
      }
    }
    return true;
  }

  private void store(Row row) {
    if (row.size() < fewestCells || (row.size() > columns.length && row.width() > columns.length)) {
      if (delimiter != RowSource.SHEET) {
        throw reading.error(
            "row " + (rows + 1) + " (line " + row.line() + ")",
            (layout.hasHeader ? "the header has " : "the other rows have ")
                + columns.length
                + " cells and this row has "
                + row.size()
                + "; put quotes around a cell that holds the delimiter, or give --delimiter or"
                + " --skip");
      }
      reading.note("passed over cells to the right of the table");
    }
    Limit.CELLS.check((rows + 1L) * columns.length, reading);
    for (int i = 0; i < columns.length; i++) {
      columns[i].put(rows, row, i);
    }
    rows++;
  }

  private Table finish() {
    if (rows == 0) {
      throw new InvalidInputException(
          reading.source
              + " has a header and no rows"
              + (footer.isEmpty() ? "" : " of data; got " + footer.get(0).describe()));
    }
    remark();
    List<Column> all = List.of(columns);
    DecimalMarks.settle(all, delimiter, reading);
    List<String> percentages = new ArrayList<>();
    for (Column column : columns) {
      if (column.settlePercent() && !Texts.fold(column.name()).equals(ForecastsFile.SERIES)) {
        percentages.add(column.name());
      }
    }
    if (!percentages.isEmpty()) {
      reading.note("1.5% is read as 1.5 in " + String.join(", ", percentages));
    }
    return new Table(all, rows, layout.hasHeader, reading);
  }

  private void remark() {
    if (!skipped.isEmpty()) {
      reading.note("passed over " + Layout.describe(skipped) + " among the data");
    }
    if (!footer.isEmpty()) {
      String text = "passed over " + Layout.describe(footer) + " below the data";
      Row first = footer.get(0);
      boolean likeData =
          layout.shape.count(first, Kind.NUMBER) > 0
              || (columns.length > 1 && first.width() == columns.length);
      if (likeData && !Asides.isSummary(first)) {
        reading.warn(text);
      } else {
        reading.note(text);
      }
    }
    if (firstGap > 0) {
      reading.note(
          columns.length == 1
              ? "in a lone column an empty line, as line " + firstGap + ", is a missing value"
              : "passed over empty rows, as line " + firstGap + "; NA would keep their place");
    }
  }
}
