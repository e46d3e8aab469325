package org.gas4j.io.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes CSV cell by cell, with the shortest digits that read back as the same number. */
public final class CsvWriter {
  private final Writer out;
  private final StringBuilder row = new StringBuilder();

  /** Writes to a writer that the caller flushes and closes. */
  public CsvWriter(Writer out) {
    this.out = out;
  }

  /**
   * Adds a text, in quotes where it needs them. One that a spreadsheet would run as a formula gets
   * an apostrophe in front, which {@link TableReader} takes off again.
   */
  public CsvWriter text(String cell) {
    String text = Texts.guard(cell);
    boolean plain = Texts.strip(text).length() == text.length() && !text.startsWith("#");
    for (int i = 0; plain && i < text.length(); i++) {
      plain = ",;|\t\"\n\r".indexOf(text.charAt(i)) < 0;
    }
    row.append(plain ? text : '"' + text.replace("\"", "\"\"") + '"').append(',');
    return this;
  }

  /** Adds a cell for each text. */
  public CsvWriter texts(Iterable<String> texts) {
    for (String text : texts) {
      text(text);
    }
    return this;
  }

  /** Adds a number, or an empty cell for one that is not finite. */
  public CsvWriter number(double value) {
    row.append(Double.isFinite(value) ? Numbers.format(value) : "").append(',');
    return this;
  }

  /** Adds a cell for each number. */
  public CsvWriter numbers(double... values) {
    for (double value : values) {
      number(value);
    }
    return this;
  }

  /** Ends a row of one cell or more. */
  public void endRow() {
    row.setCharAt(row.length() - 1, '\n');
    try {
      out.append(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    row.setLength(0);
  }
}
