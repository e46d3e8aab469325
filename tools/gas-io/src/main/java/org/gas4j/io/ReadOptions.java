package org.gas4j.io;

import java.nio.charset.Charset;
import java.util.List;
import org.gas4j.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is told about a file instead of finding it out. Each method returns a changed copy.
 */
public final class ReadOptions {
  /** The order of the parts of a date such as 01/02/03. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  /** The order in which to take rows, whatever their times are like. */
  public enum RowOrder {
    /** Sorted by time; rows of one time keep the file's order. */
    TIME,
    /** As they stand in the file. */
    FILE
  }

  /** The delimiter of a file that has one column. */
  public static final char NO_DELIMITER = '\n';

  @Nullable Charset encoding;
  @Nullable Character delimiter;
  @Nullable Character decimalMark;
  @Nullable DateOrder dateOrder;
  @Nullable RowOrder rowOrder;
  @Nullable Boolean header;
  @Nullable String sheet;
  @Nullable String time;
  boolean timeRequired;
  boolean timeless;
  int skip;
  List<String> missing = List.of();

  private ReadOptions() {}

  /** Returns options that leave everything to the reader. */
  public static ReadOptions detect() {
    return new ReadOptions();
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.dateOrder = dateOrder;
    copy.rowOrder = rowOrder;
    copy.header = header;
    copy.sheet = sheet;
    copy.time = time;
    copy.timeRequired = timeRequired;
    copy.timeless = timeless;
    copy.skip = skip;
    copy.missing = missing;
    return copy;
  }

  /** Sets the encoding of text that has no byte-order mark. */
  public ReadOptions withEncoding(Charset charset) {
    ReadOptions copy = copy();
    copy.encoding = charset;
    return copy;
  }

  /** Sets the ASCII character between cells; a space stands for any run of spaces and tabs. */
  public ReadOptions withDelimiter(char character) {
    if (character == 0 || character > '~' || character == '"' || character == '\r') {
      throw new InvalidInputException(
          "a delimiter must be an ASCII character other than a quote, got " + character);
    }
    ReadOptions copy = copy();
    copy.delimiter = character;
    return copy;
  }

  /** Sets the decimal mark, a point or a comma; the other one then groups thousands. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("a decimal mark must be a point or a comma, got " + mark);
    }
    ReadOptions copy = copy();
    copy.decimalMark = mark;
    return copy;
  }

  /** Sets the order of dates that neither start with a full year nor name their month. */
  public ReadOptions withDateOrder(DateOrder order) {
    ReadOptions copy = copy();
    copy.dateOrder = order;
    return copy;
  }

  /** Sets the order of rows, which otherwise must run oldest first or newest first. */
  public ReadOptions withRowOrder(RowOrder order) {
    ReadOptions copy = copy();
    copy.rowOrder = order;
    return copy;
  }

  /** Says whether a line names the columns. */
  public ReadOptions withHeader(boolean present) {
    ReadOptions copy = copy();
    copy.header = present;
    return copy;
  }

  /** Passes over so many lines at the top. */
  public ReadOptions withSkip(int lines) {
    if (lines < 0) {
      throw new InvalidInputException("the lines to skip must be 0 or more, got " + lines);
    }
    ReadOptions copy = copy();
    copy.skip = lines;
    return copy;
  }

  /** Chooses a workbook's sheet by its name, or by its number from 1. */
  public ReadOptions withSheet(String name) {
    ReadOptions copy = copy();
    copy.sheet = name;
    return copy;
  }

  /** Adds texts or numbers that stand for a missing value. */
  public ReadOptions withMissing(List<String> texts) {
    ReadOptions copy = copy();
    copy.missing = List.copyOf(texts);
    return copy;
  }

  /** Names the column of times, which must be there. */
  public ReadOptions withTime(String column) {
    ReadOptions copy = withTimeIfPresent(column);
    copy.timeRequired = true;
    return copy;
  }

  /** Names the column of times, for a table that may lack it. */
  public ReadOptions withTimeIfPresent(String column) {
    ReadOptions copy = copy();
    copy.time = column;
    copy.timeRequired = false;
    copy.timeless = false;
    return copy;
  }

  /** Takes no column as the time. */
  public ReadOptions withoutTime() {
    ReadOptions copy = copy();
    copy.time = null;
    copy.timeRequired = false;
    copy.timeless = true;
    return copy;
  }
}
