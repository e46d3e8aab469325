package org.gas4j;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.gas4j.api.InvalidInputException;

/** Tells by their times which of a series' first rows a filter has taken in already. */
final class SeenRows {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d{1,30}(\\.\\d{0,30})?([eE][-+]?\\d{1,3})?");

  /** Labels that start with the year, as 2024-01-31 09:30 and 2024Q1 do, sort as text. */
  private static final Pattern YEAR_FIRST =
      Pattern.compile("\\d{4}([-/]\\d\\d(\\D.*)?|[- ]?[QMW]\\d+)");

  private SeenRows() {}

  static int count(Series data, String last) {
    int seen = 0;
    for (int row = 0; row < data.length(); row++) {
      seen = data.time(row).equals(last) ? row + 1 : seen;
    }
    boolean matched = seen > 0;
    for (int row = seen; row < data.length(); row++) {
      OptionalInt order = compare(data.time(row), last);
      if (order.isEmpty() && !matched) {
        throw new InvalidInputException(
            Samples.place(data, row)
                + ": cannot tell whether this time is after "
                + last
                + ", the last that the model has seen; include that row, or give no times");
      }
      if (order.orElse(1) <= 0) {
        if (row > seen) {
          throw new InvalidInputException(
              Samples.place(data, row)
                  + ": the model has seen rows up to "
                  + last
                  + ", yet this one follows a later row; rows must be in time order");
        }
        seen++;
      }
    }
    return seen;
  }

  private static OptionalInt compare(String one, String other) {
    if (NUMBER.matcher(one).matches() && NUMBER.matcher(other).matches()) {
      return OptionalInt.of(new BigDecimal(one).compareTo(new BigDecimal(other)));
    }
    String left = shape(one);
    String right = shape(other);
    boolean alike =
        YEAR_FIRST.matcher(one).matches()
            && YEAR_FIRST.matcher(other).matches()
            && (left.startsWith(right) || right.startsWith(left));
    return alike
        ? OptionalInt.of(padded(one, right).compareTo(padded(other, left)))
        : OptionalInt.empty();
  }

  private static String shape(String time) {
    return time.replaceAll("\\d", "0");
  }

  /** Gives a date the midnight, or a minute the seconds, that the other label spells out. */
  private static String padded(String time, String otherShape) {
    return otherShape.length() > time.length() ? time + otherShape.substring(time.length()) : time;
  }
}
