package org.gas4j.io;

import java.util.Arrays;
import java.util.List;
import org.gas4j.Law;

/** The names of columns that come in sets. */
final class Headers {
  private Headers() {}

  /** Returns {@code observed}, or under a multivariate law {@code observed[CAT]} and so on. */
  static List<String> perColumn(String stem, Law law) {
    return law.isMultivariate()
        ? law.columns().stream().map(column -> stem + "[" + column + "]").toList()
        : List.of(stem);
  }

  /** Returns {@code quantile[0.01]} and so on. */
  static List<String> perLevel(String stem, double[] levels) {
    return Arrays.stream(levels)
        .mapToObj(level -> stem + "[" + Numbers.format(level) + "]")
        .toList();
  }
}
