package org.gas4j.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Aligns rows under a header: numbers to the right and words to the left. */
public final class TextTable {
  private static final MathContext DIGITS = new MathContext(5);

  private final List<List<String>> rows = new ArrayList<>();
  private final List<Boolean> numeric = new ArrayList<>();

  public TextTable(List<String> header) {
    rows.add(header);
    header.forEach(unused -> numeric.add(false));
  }

  /** Starts a row. */
  public TextTable row() {
    rows.add(new ArrayList<>());
    return this;
  }

  public TextTable text(String cell) {
    rows.get(rows.size() - 1).add(cell);
    return this;
  }

  /** Adds a number that is already text. */
  public TextTable figure(String cell) {
    numeric.set(rows.get(rows.size() - 1).size(), true);
    return text(cell);
  }

  public TextTable count(int value) {
    return figure(Integer.toString(value));
  }

  public TextTable numbers(double... values) {
    for (double value : values) {
      figure(rounded(value));
    }
    return this;
  }

  public TextTable fixed(int places, double value) {
    return figure(decimals(places, value));
  }

  public TextTable p(double value) {
    return figure(value < 1e-4 ? "<0.0001" : decimals(4, value));
  }

  public static String decimals(int places, double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%." + places + "f", value);
  }

  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : Double.toString(value);
    }
    BigDecimal decimal = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(value) > 1 && Math.abs(value) < 1e9
        ? decimal.toPlainString()
        : decimal.toString();
  }

  public static String percent(double share) {
    return BigDecimal.valueOf(100 * share).round(DIGITS).stripTrailingZeros().toPlainString() + "%";
  }

  public List<String> header() {
    return rows.get(0);
  }

  /** Returns the number of rows under the header. */
  public int length() {
    return rows.size() - 1;
  }

  /** Adds the rows of a table with the same header. */
  public void append(TextTable other) {
    rows.addAll(other.rows.subList(1, other.rows.size()));
    for (int i = 0; i < numeric.size(); i++) {
      numeric.set(i, numeric.get(i) || other.numeric.get(i));
    }
  }

  /** Returns the cells, the header first, and which columns hold numbers. */
  public Map<String, Object> toJson() {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("rows", rows);
    object.put("numeric", numeric);
    return object;
  }

  @Override
  public String toString() {
    int[] widths = new int[numeric.size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(numeric.get(i) ? padding + row.get(i) : row.get(i) + padding).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
