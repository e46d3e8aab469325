package org.gas4j.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.gas4j.api.InvalidInputException;

/**
 * Steps through the cells of RFC 4180 text. It works on bytes and makes no string for a number,
 * because in a cold JVM a general parser takes longer over a file than the fit does.
 */
final class CsvScanner {
  private static final int END = -1;
  private static final int LONGEST_CELL = 1 << 20;

  private final InputStream in;
  private final String source;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private byte[] cell = new byte[64];
  private int length;
  private boolean quoted;
  private int line = 1;

  CsvScanner(InputStream in, String source) throws IOException {
    this.in = in;
    this.source = source;
    limit = in.readNBytes(buffer, 0, 3);
    boolean byteOrderMark =
        buffer[0] == (byte) 0xEF && buffer[1] == (byte) 0xBB && buffer[2] == (byte) 0xBF;
    position = byteOrderMark ? 3 : 0;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position == limit ? END : buffer[position] & 0xFF;
  }

  private int read() throws IOException {
    if (position < limit) {
      return buffer[position++] & 0xFF;
    }
    return peek() == END ? END : buffer[position++] & 0xFF;
  }

  boolean hasLine() throws IOException {
    return peek() != END;
  }

  /** Returns the line that the next cell starts on, from 1. */
  int line() {
    return line;
  }

  /** Moves to the next cell, without the spaces around it, and tells if its line has another. */
  boolean next() throws IOException {
    length = 0;
    int next = read();
    while (next == ' ') {
      next = read();
    }
    quoted = next == '"';
    if (quoted) {
      next = readQuoted();
    }
    int kept = length;
    while (next != ',' && next != '\n' && next != '\r' && next != END) {
      append(next);
      next = read();
    }
    while (length > kept && cell[length - 1] == ' ') {
      length--;
    }
    if (next == '\r' && peek() == '\n') {
      position++;
    }
    line += next == ',' ? 0 : 1;
    return next == ',';
  }

  /** Reads through the closing quote and returns the byte after it. */
  private int readQuoted() throws IOException {
    int opened = line;
    for (int next = read(); next != END; next = read()) {
      if (next == '"') {
        next = read();
        if (next != '"') {
          return next;
        }
      }
      line += next == '\n' ? 1 : 0;
      append(next);
    }
    throw new InvalidInputException(source + ", line " + opened + ": a quote is never closed");
  }

  private void append(int next) {
    if (next == 0 || length == LONGEST_CELL) {
      throw new InvalidInputException(source + ", line " + line + ": this is not CSV in UTF-8");
    }
    if (length == cell.length) {
      cell = Arrays.copyOf(cell, 2 * length);
    }
    cell[length++] = (byte) next;
  }

  /** Returns whether the cell holds nothing, not even quotes. */
  boolean isBlank() {
    return length == 0 && !quoted;
  }

  /** Returns the cell's finite number, or NaN. */
  double number() {
    return Numbers.parse(cell, 0, length);
  }

  String text() {
    return new String(cell, 0, length, StandardCharsets.UTF_8);
  }
}
