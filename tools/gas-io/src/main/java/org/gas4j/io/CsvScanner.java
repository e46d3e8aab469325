package org.gas4j.io;

import java.io.IOException;
import java.io.InputStream;

/**
 * Splits RFC 4180 text into cells. It works on bytes and makes no string for a number, because in a
 * cold JVM a general parser takes longer over a file than the fit does.
 */
final class CsvScanner implements RowSource {
  private static final int END = -1;

  private final InputStream in;
  private final char delimiter;
  private final Reading reading;
  private final boolean[] endsCell = new boolean[256];
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long total;
  private int line = 1;

  /** Starts after so many lines, whose quotes need not pair up. */
  CsvScanner(InputStream in, char delimiter, int skip, Reading reading) throws IOException {
    this.in = in;
    this.delimiter = delimiter;
    this.reading = reading;
    endsCell[0] = true;
    endsCell['\n'] = true;
    endsCell['\r'] = true;
    endsCell['\t'] = delimiter == ' ';
    endsCell[delimiter] = true;
    while (line <= skip && peek() != END) {
      if (!endLine()) {
        position++;
      }
    }
  }

  @Override
  public char delimiter() {
    return delimiter;
  }

  private int peek() throws IOException {
    if (position == limit && total >= 0) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
      // A terminal would wait for more if it were asked again after its end.
      total = limit == 0 ? END : total + limit;
      Limit.BYTES.check(total, reading);
    }
    return position == limit ? END : buffer[position] & 0xFF;
  }

  @Override
  public boolean next(Row row) throws IOException {
    if (peek() == END) {
      return false;
    }
    row.start(line);
    if (delimiter != ' ' && readSimpleLine(row)) {
      return true;
    }
    while (true) {
      readCell(row);
      if (delimiter == ' ') {
        skipSpaces();
      }
      int next = peek();
      if (next == 0) {
        throw reading.error(
            "line " + line, "this is not text; give CSV, TSV or xlsx, or the right --encoding");
      }
      if (next == END || endLine()) {
        return true;
      }
      position += delimiter == ' ' ? 0 : 1;
    }
  }

  /** Takes a line without quotes or spaces in one sweep, or leaves it and returns false. */
  private boolean readSimpleLine(Row row) throws IOException {
    int end = row.split(buffer, position, limit, (byte) delimiter);
    if (end < 0) {
      return false;
    }
    position = end;
    return endLine();
  }

  private int skipSpaces() throws IOException {
    int next = peek();
    while (next == ' ' || (next == '\t' && delimiter != '\t')) {
      position++;
      next = peek();
    }
    return next;
  }

  private void readCell(Row row) throws IOException {
    boolean quoted = skipSpaces() == '"';
    if (quoted) {
      readQuoted(row);
    }
    int kept = row.length();
    do {
      int at = position;
      while (at < limit && !endsCell[buffer[at] & 0xFF]) {
        at++;
      }
      row.append(buffer, position, at);
      position = at;
    } while (position == limit && peek() != END);
    row.trim(kept);
    row.endCell(quoted ? Row.Form.QUOTED : Row.Form.BARE);
  }

  private void readQuoted(Row row) throws IOException {
    int opened = line;
    position++;
    for (int next = peek(); next != END && row.length() < Limit.LINE_BYTES.most; next = peek()) {
      if (next == '"') {
        position++;
        if (peek() != '"') {
          return;
        }
      }
      line += next == '\n' ? 1 : 0;
      row.append(buffer, position, ++position);
    }
    throw reading.error("line " + opened, "a quote is never closed");
  }

  /** Takes a line end if one is next. CR CR LF, which Python's csv leaves on Windows, is one. */
  private boolean endLine() throws IOException {
    int next = peek();
    if (next != '\n' && next != '\r') {
      return false;
    }
    position++;
    if (next == '\r' && peek() == '\n') {
      position++;
    } else if (next == '\r' && peek() == '\r') {
      if (position + 1 == limit) {
        buffer[0] = '\r';
        position = 0;
        limit = 1 + Math.max(0, in.read(buffer, 1, buffer.length - 1));
      }
      position += position + 1 < limit && buffer[position + 1] == '\n' ? 2 : 0;
    }
    line++;
    return true;
  }
}
