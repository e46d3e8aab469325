package org.gas4j.io;

import java.util.Set;
import org.gas4j.io.internal.Texts;

/** Tells totals, sources and comments from rows of data. */
final class Asides {
  private static final Set<String> SUMMARIES =
      Set.of(
          "total",
          "totals",
          "grand total",
          "sum",
          "mean",
          "average",
          "count",
          "min",
          "max",
          "summe",
          "gesamt",
          "totaal",
          "totale");

  private final Shape shape;
  private final int key;
  private final int probe;
  private final boolean summariesAreData;

  /** Takes the column that every row of data fills with its time, or -1. */
  Asides(Shape shape, int key, Row first) {
    this.shape = shape;
    this.key = key;
    probe = Math.max(0, shape.first(Kind.NUMBER));
    summariesAreData = isSummary(first);
  }

  static boolean isSummary(Row row) {
    return SUMMARIES.contains(Texts.fold(row.text(row.firstFilled()).replace(":", "")));
  }

  /**
   * Returns whether a line is not data.
   *
   * @param apart whether a blank line or another aside comes just before it
   */
  boolean test(Row row, boolean apart) {
    if (key >= 0) {
      if (row.startsWithDigit(key) && !Double.isNaN(row.plainNumber(probe))) {
        return false;
      }
      return !row.kind(key).isValue()
          && !(row.startsWithDigit(key) && shape.count(row, Kind.NUMBER) > 0);
    }
    int first = row.firstFilled();
    if (!Double.isNaN(row.plainNumber(first)) || row.kind(first) != Kind.TEXT) {
      return false;
    }
    if (row.isComment() || (isSummary(row) && !summariesAreData)) {
      return true;
    }
    boolean label = shape.kind(first) == Kind.TEXT || shape.width == 0;
    if (row.hasValue() || shape.count(row, Kind.MISSING) > 0) {
      return apart && !label;
    }
    return apart
        || shape.count(row, Kind.TEXT) > 1
        || row.size() < shape.width
        || (!label && row.text(first).contains(" "));
  }
}
