package org.gas4j.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gas4j.api.InvalidInputException;

/**
 * Reads comma-separated UTF-8 with a header. NA, NaN and an empty cell are missing, and so is a
 * blank line between the rows of a file with one column.
 */
public final class TableReader {
  private final CsvScanner scanner;
  private final String source;
  private final Column[] columns;
  private final boolean[] keepsText;
  private int rows;
  private int blankLines;

  private TableReader(InputStream in, String source) throws IOException {
    this.source = source;
    scanner = new CsvScanner(in, source);
    columns = header(scanner, source).toArray(new Column[0]);
    keepsText = new boolean[columns.length];
    for (int i = 0; i < columns.length; i++) {
      keepsText[i] =
          TimeColumns.isTimeName(columns[i].name()) || columns[i].name().equals("series");
    }
  }

  /** Reads a file. */
  public static Table read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.toString(), e);
    }
  }

  /**
   * Reads a stream to its end and leaves it open.
   *
   * @param source what messages call it
   */
  public static Table read(InputStream in, String source) {
    try {
      return new TableReader(in, source).table();
    } catch (IOException e) {
      throw FileErrors.cannot("read", source, e);
    }
  }

  private static List<Column> header(CsvScanner scanner, String source) throws IOException {
    boolean more;
    do {
      if (!scanner.hasLine()) {
        throw new InvalidInputException(source + " is empty");
      }
      more = scanner.next();
    } while (!more && scanner.isBlank());
    List<Column> columns = new ArrayList<>();
    boolean named = false;
    while (true) {
      columns.add(new Column(scanner.text()));
      named |= Double.isNaN(scanner.number());
      if (!more) {
        break;
      }
      more = scanner.next();
    }
    if (!named) {
      throw new InvalidInputException(
          source + ": the first line must name the columns, got the number " + scanner.text());
    }
    return columns;
  }

  private Table table() throws IOException {
    while (scanner.hasLine()) {
      readLine();
    }
    if (rows == 0) {
      throw new InvalidInputException(source + " has a header and no rows");
    }
    return new Table(source, List.of(columns), rows);
  }

  private void readLine() throws IOException {
    int line = scanner.line();
    boolean more = scanner.next();
    if (!more && scanner.isBlank()) {
      blankLines++;
      return;
    }
    rows += columns.length == 1 ? blankLines : 0;
    blankLines = 0;
    store(0);
    int cells = 1;
    for (; more; cells++) {
      more = scanner.next();
      if (cells < columns.length) {
        store(cells);
      }
    }
    rows++;
    if (cells != columns.length) {
      throw new InvalidInputException(
          source
              + ", row "
              + rows
              + " (line "
              + line
              + "): the header has "
              + columns.length
              + " comma-separated cells and this row has "
              + cells);
    }
  }

  private void store(int index) {
    double number = scanner.number();
    if (!Double.isNaN(number)) {
      columns[index].putNumber(rows, number);
    }
    if (Double.isNaN(number) || keepsText[index]) {
      String text = scanner.text();
      if (!text.isEmpty() && !text.equalsIgnoreCase("NA") && !text.equalsIgnoreCase("NaN")) {
        columns[index].putText(rows, text);
      }
    }
  }
}
