package org.gas4j.io;

import java.util.Locale;
import java.util.Set;
import org.gas4j.io.internal.Texts;

/** What a cell holds. */
enum Kind {
  EMPTY,
  MISSING,
  NUMBER,
  DATE,
  /** What a failed calculation leaves in place of a number. */
  FAILURE,
  TEXT;

  private static final int LONGEST_MARKER = 9;
  private static final Set<String> MISSING_MARKERS =
      Set.of(
          "",
          "na",
          "n/a",
          "n.a.",
          "nan",
          "-nan",
          "nat",
          "null",
          "none",
          "<na>",
          "#n/a",
          "#na",
          "#n/a n/a",
          "#nv",
          "\\n",
          ".",
          "..");
  private static final Set<String> INFINITIES =
      Set.of("inf", "+inf", "-inf", "infinity", "-infinity");

  static Kind of(String cell, ReadOptions options) {
    String text = Texts.strip(cell);
    if (isMissing(text, options)) {
      return text.isEmpty() ? EMPTY : MISSING;
    }
    if (NumberText.parse(text) != null) {
      return NUMBER;
    }
    if (DateText.isDate(text)) {
      return DATE;
    }
    boolean sheetError = text.startsWith("#") && (text.endsWith("!") || text.endsWith("?"));
    return (sheetError && text.indexOf(' ') < 0)
            || INFINITIES.contains(text.toLowerCase(Locale.ROOT))
        ? FAILURE
        : TEXT;
  }

  static boolean isMissing(String text, ReadOptions options) {
    return (text.length() <= LONGEST_MARKER
            && MISSING_MARKERS.contains(text.toLowerCase(Locale.ROOT)))
        || options.missing.contains(text);
  }

  boolean isValue() {
    return this == NUMBER || this == DATE;
  }
}
