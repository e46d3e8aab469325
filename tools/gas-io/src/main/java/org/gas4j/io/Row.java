package org.gas4j.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
import org.gas4j.io.internal.Numbers;
import org.gas4j.io.internal.Texts;
import org.jspecify.annotations.Nullable;

/** The cells of one line, as UTF-8 in one buffer, so that a plain number needs no string. */
final class Row {
  /** How a cell was written. */
  enum Form {
    BARE,
    QUOTED,
    /** A sheet's number, which has a decimal point whatever the sheet shows. */
    NUMBER
  }

  private final Reading reading;
  private byte[] bytes = {};
  private int[] ends = {};
  private Form[] forms = {};
  private Kind @Nullable [] kinds;
  private int length;
  private int size;
  private int line;

  /** Whether all cells are bare, whatever their forms say. */
  private boolean simple;

  Row(Reading reading) {
    this.reading = reading;
  }

  Row copy() {
    Row copy = new Row(reading);
    copy.bytes = Arrays.copyOf(bytes, length);
    copy.ends = Arrays.copyOf(ends, size);
    copy.forms = Arrays.copyOf(forms, size);
    copy.length = length;
    copy.size = size;
    copy.line = line;
    copy.simple = simple;
    return copy;
  }

  void start(int number) {
    Limit.LINES.check(number, reading);
    line = number;
    length = 0;
    size = 0;
    simple = false;
    kinds = null;
  }

  void append(byte[] source, int from, int to) {
    int end = length + to - from;
    if (end > bytes.length) {
      Limit.LINE_BYTES.check(end, reading);
      bytes = Arrays.copyOf(bytes, (int) Math.min(2L * end, Limit.LINE_BYTES.most));
    }
    System.arraycopy(source, from, bytes, length, to - from);
    length = end;
  }

  /**
   * Fills an empty row with the cells up to a line end, and returns where that is. Returns -1 and
   * stays empty where it meets anything that needs care, or has no room.
   */
  int split(byte[] source, int from, int to, byte delimiter) {
    int stop = Math.min(to, from + bytes.length);
    int filled = 0;
    int cells = 0;
    for (int at = from; at < stop && cells < ends.length; at++) {
      byte next = source[at];
      if (next > '"' && next != delimiter) {
        bytes[filled++] = next;
      } else if (next == '\n' || next == '\r') {
        ends[cells] = filled;
        length = filled;
        size = cells + 1;
        simple = true;
        return at;
      } else if (next == delimiter) {
        ends[cells++] = filled;
      } else {
        break;
      }
    }
    return -1;
  }

  /** Drops the spaces that follow the first so many bytes of the line. */
  void trim(int kept) {
    while (length > kept && (bytes[length - 1] == ' ' || bytes[length - 1] == '\t')) {
      length--;
    }
  }

  void endCell(Form form) {
    if (size == ends.length) {
      Limit.COLUMNS.check(size + 1L, reading);
      ends = Arrays.copyOf(ends, (int) Math.min(2L * size + 8, Limit.COLUMNS.most));
      forms = Arrays.copyOf(forms, ends.length);
    }
    forms[size] = form;
    ends[size++] = length;
  }

  void add(String text, Form form) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    append(encoded, 0, encoded.length);
    endCell(form);
    kinds = null;
  }

  int line() {
    return line;
  }

  int size() {
    return size;
  }

  /** Returns the bytes of all cells together. */
  int length() {
    return length;
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    int width = size;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  private int from(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }

  boolean isEmpty(int cell) {
    return cell >= size || from(cell) == ends[cell];
  }

  /** Returns whether the line holds nothing. A lone pair of quotes is a missing value. */
  boolean isBlank() {
    return length == 0 && !(size == 1 && form(0) == Form.QUOTED);
  }

  Form form(int cell) {
    return cell < size && !simple ? forms[cell] : Form.BARE;
  }

  boolean startsWithDigit(int cell) {
    return !isEmpty(cell) && bytes[from(cell)] >= '0' && bytes[from(cell)] <= '9';
  }

  boolean hasPoint(int cell) {
    for (int at = from(cell); at < ends[cell]; at++) {
      if (bytes[at] == '.') {
        return true;
      }
    }
    return false;
  }

  int digits(int cell) {
    int digits = 0;
    for (int at = from(cell); at < ends[cell]; at++) {
      digits += bytes[at] >= '0' && bytes[at] <= '9' ? 1 : 0;
    }
    return digits;
  }

  /** Returns the cell's number if it is spelled as programs spell it, or NaN. */
  double plainNumber(int cell) {
    return cell < size
        ? Numbers.parse(bytes, cell == 0 ? 0 : ends[cell - 1], ends[cell])
        : Double.NaN;
  }

  /** Returns 20240131 for a cell that is a valid date spelled as 2024-01-31, and otherwise 0. */
  int isoDay(int cell) {
    int from = from(cell);
    if (ends[cell] - from != 10 || bytes[from + 4] != '-' || bytes[from + 7] != '-') {
      return 0;
    }
    int day = 0;
    for (int at = 0; at < 10; at += at == 3 || at == 6 ? 2 : 1) {
      int digit = bytes[from + at] - '0';
      if (digit < 0 || digit > 9) {
        return 0;
      }
      day = 10 * day + digit;
    }
    return Moment.exists(day / 10_000, day / 100 % 100, day % 100) ? day : 0;
  }

  /** Returns the cell's text, which is empty beyond the line's end. */
  String text(int cell) {
    if (isEmpty(cell)) {
      return "";
    }
    if (simple && startsWithDigit(cell)) {
      return new String(bytes, from(cell), ends[cell] - from(cell), StandardCharsets.US_ASCII);
    }
    String text = Encodings.decode(bytes, from(cell), ends[cell], reading);
    return Texts.unguard(form(cell) == Form.QUOTED ? text : Texts.strip(text));
  }

  Kind kind(int cell) {
    if (isEmpty(cell)) {
      return Kind.EMPTY;
    }
    if (kinds == null) {
      kinds = new Kind[size];
    }
    if (kinds[cell] == null) {
      kinds[cell] =
          Double.isNaN(plainNumber(cell)) ? Kind.of(text(cell), reading.options) : Kind.NUMBER;
    }
    return kinds[cell];
  }

  /** Returns whether any cell is a number or a date. */
  boolean hasValue() {
    for (int cell = 0; cell < size; cell++) {
      if (kind(cell).isValue()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first cell that is not empty, or the size. */
  int firstFilled() {
    int cell = 0;
    while (cell < size && isEmpty(cell)) {
      cell++;
    }
    return cell;
  }

  boolean isComment() {
    return !isEmpty(0)
        && (bytes[0] == '#' || bytes[0] == '`')
        && form(0) == Form.BARE
        && kind(0) == Kind.TEXT
        && (text(0).startsWith("#") || text(0).startsWith("```"));
  }

  /** Returns the line's number and its start, for a message. */
  String describe() {
    StringJoiner text = new StringJoiner(" ");
    for (int cell = 0; cell < size; cell++) {
      if (!isEmpty(cell)) {
        text.add(text(cell));
      }
    }
    return "line " + line + " (" + Reading.quote(text.toString()) + ")";
  }
}
