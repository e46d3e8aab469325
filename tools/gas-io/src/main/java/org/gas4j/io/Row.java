package org.gas4j.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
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
    return copy;
  }

  void start(int number) {
    Limit.LINES.check(number, reading);
    line = number;
    length = 0;
    size = 0;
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
    return length == 0 && !(size == 1 && forms[0] == Form.QUOTED);
  }

  Form form(int cell) {
    return cell < size ? forms[cell] : Form.BARE;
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
    return cell < size ? Numbers.parse(bytes, from(cell), ends[cell]) : Double.NaN;
  }

  /** Returns the cell's text, which is empty beyond the line's end. */
  String text(int cell) {
    if (isEmpty(cell)) {
      return "";
    }
    String text = Encodings.decode(bytes, from(cell), ends[cell], reading);
    return Texts.unguard(forms[cell] == Form.QUOTED ? text : Texts.strip(text));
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
    return form(0) == Form.BARE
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
