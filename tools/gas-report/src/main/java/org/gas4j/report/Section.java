package org.gas4j.report;

import java.util.List;
import org.gas4j.Series;
import org.gas4j.report.internal.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * The part of a page that shows one result.
 *
 * @param figures one row of main figures; those of like sections open the page as one table
 */
record Section(String title, List<String> warnings, @Nullable TextTable figures, Blocks blocks) {
  private static final int MOST_COLUMNS_NAMED = 6;

  static String name(Series series) {
    return series.dimension() > MOST_COLUMNS_NAMED
        ? series.dimension() + " columns"
        : String.join(", ", series.columns());
  }

  static String span(Series series) {
    return series.length() == 0
        ? "no rows"
        : (series.hasTimes() ? "" : "rows ")
            + series.time(0)
            + " to "
            + series.time(series.length() - 1);
  }
}
