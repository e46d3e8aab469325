package org.gas4j.io;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells which columns label the rows instead of measuring something. */
final class TimeColumns {
  private static final Set<String> NAMES = Set.of("date", "time", "datetime", "timestamp", "year");
  private static final Pattern DATE =
      Pattern.compile("\\d{4}([-/]\\d\\d?|-?Q[1-4]).*|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}.*");

  private TimeColumns() {}

  static boolean isTimeName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return NAMES.contains(lower) || lower.endsWith("_date") || lower.endsWith(" date");
  }

  static boolean isTime(Column column) {
    return isTimeName(column.name())
        || (column.isText() && DATE.matcher(column.firstText()).matches());
  }

  /** Says where numbers or ISO dates first go backwards; other spellings cannot be judged. */
  static Optional<String> disorder(Column time, int rows) {
    String before = time.text(0);
    for (int row = 1; row < rows; row++) {
      String now = time.text(row);
      if (time.number(row) < time.number(row - 1)
          || (isIso(now) && now.length() == before.length() && now.compareTo(before) < 0)) {
        return Optional.of(
            "the times go backwards at row "
                + (row + 1)
                + ", from "
                + before
                + " to "
                + now
                + "; rows are taken in the order of the file, as oldest first");
      }
      before = now;
    }
    return Optional.empty();
  }

  private static boolean isIso(String text) {
    return text.length() >= 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
  }
}
