package org.gas4j.io;

import static org.gas4j.io.ReadOptions.NO_DELIMITER;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.gas4j.api.InvalidInputException;

/** Finds the delimiter: the one that leaves the most digits in cells that are numbers or dates. */
final class Delimiters {
  private static final String CANDIDATES = "\t;|, ";
  private static final int HEAD = 1 << 15;
  private static final int LINES = 120;
  private static final int VALUED_LINES = 25;
  private static final int LONGEST_VALUE = 64;

  private final byte[] head;
  private final String text;
  private final Reading reading;

  /** What a delimiter makes of the first lines. */
  private static final class Trial {
    char delimiter = NO_DELIMITER;
    int digits;
    int lines;
    int rows;
    int width;
    int headerWidth;
    String example = "";
    boolean fraction;
  }

  private Delimiters(byte[] head, Reading reading) {
    this.head = head;
    this.reading = reading;
    text = new String(head, StandardCharsets.ISO_8859_1);
  }

  static CsvScanner open(InputStream in, Reading reading) throws IOException {
    Delimiters start = new Delimiters(in.readNBytes(HEAD), reading);
    if (start.head.length == HEAD && start.endOfLine(VALUED_LINES) == HEAD) {
      start = new Delimiters(Encodings.join(start.head, in).readNBytes(HEAD << 7), reading);
    }
    // Excel's own way to name the delimiter.
    String first = start.text.substring(0, start.endOfLine(1)).replace("\"", "");
    boolean declared =
        first.length() > 4
            && first.regionMatches(true, 0, "sep=", 0, 4)
            && CANDIDATES.indexOf(first.charAt(4)) >= 0;
    Character given = reading.options.delimiter;
    char delimiter = given != null ? given : declared ? first.charAt(4) : start.choose();
    int skip = Math.max(reading.options.skip, declared ? 1 : 0);
    return new CsvScanner(Encodings.join(start.head, in), delimiter, skip, reading);
  }

  private int endOfLine(int lines) {
    char end = text.indexOf('\n') < 0 ? '\r' : '\n';
    int at = -1;
    for (int line = 0; line < lines; line++) {
      at = text.indexOf(end, at + 1);
      if (at < 0) {
        return text.length();
      }
    }
    return at;
  }

  private char choose() throws IOException {
    Trial best = new Trial();
    // In a long file, the end of the head is data, and shows which are worth a trial.
    int from = head.length < HEAD ? 0 : head.length - HEAD / 16;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      char delimiter = CANDIDATES.charAt(i);
      if (text.indexOf(delimiter, from) >= 0) {
        Trial trial = attempt(delimiter, LINES);
        boolean fitsBetter = trial.width == trial.headerWidth && best.width != best.headerWidth;
        if (trial.digits > best.digits
            || (trial.digits == best.digits && fitsBetter)
            || (best.width == 0 && best.headerWidth < 2 && trial.headerWidth > 1)) {
          best = trial;
        }
      }
    }
    Trial whole = attempt(NO_DELIMITER, best.digits == 0 ? LINES : best.lines);
    if (best.digits == 0) {
      return whole.digits > 0 || best.delimiter == ' ' ? NO_DELIMITER : best.delimiter;
    }
    boolean inNumbers = best.delimiter == ',' || best.delimiter == ' ';
    return best.digits > whole.digits || (!inNumbers && best.digits == whole.digits)
        ? best.delimiter
        : settle(best, whole);
  }

  /** Decides about lines such as 1,5 and 1 234, each of which is one number or two. */
  private char settle(Trial split, Trial whole) {
    Character mark = reading.options.decimalMark;
    boolean comma = split.delimiter == ',';
    if (comma && mark != null && mark == ',') {
      return NO_DELIMITER;
    }
    if (comma && split.headerWidth == split.width && !whole.fraction) {
      return ',';
    }
    if (whole.rows > split.rows
        || whole.digits > split.digits
        || whole.fraction
        || split.headerWidth == 1) {
      return NO_DELIMITER;
    }
    throw reading.error(
        Reading.quote(whole.example)
            + " may be one number or several; give --delimiter "
            + (comma ? "comma" : "space")
            + " or --delimiter none");
  }

  private Trial attempt(char delimiter, int most) throws IOException {
    Trial trial = new Trial();
    trial.delimiter = delimiter;
    Reading scratch = new Reading(reading.source, reading.options);
    RowSource lines =
        new CsvScanner(new ByteArrayInputStream(head), delimiter, reading.options.skip, scratch);
    Row row = new Row(scratch);
    try {
      while (trial.lines < most && trial.rows < VALUED_LINES && lines.next(row)) {
        trial.lines += row.isBlank() || row.isComment() ? 0 : 1;
        count(row, trial);
      }
    } catch (InvalidInputException e) {
      // The head may end inside quotes, and a real fault is met again in the real reading.
      return trial;
    }
    return trial;
  }

  private static void count(Row row, Trial trial) {
    if ((row.size() == 1 && row.length() > LONGEST_VALUE) || !row.hasValue()) {
      trial.headerWidth = trial.width > 0 || row.isBlank() ? trial.headerWidth : row.size();
    } else if (trial.delimiter == NO_DELIMITER) {
      String cell = row.text(0);
      trial.rows++;
      trial.digits += row.digits(0);
      trial.example = trial.example.isEmpty() ? cell : trial.example;
      // No whole number is -0 or 05.
      trial.fraction |=
          cell.startsWith("-0,")
              || (cell.contains(",0") && !cell.endsWith(",0") && !cell.contains(",0."));
    } else if (row.size() > 1) {
      trial.rows++;
      trial.width = trial.width == 0 ? row.size() : trial.width;
      for (int cell = 0; cell < row.size(); cell++) {
        trial.digits += row.kind(cell).isValue() ? row.digits(cell) : 0;
      }
    }
  }
}
