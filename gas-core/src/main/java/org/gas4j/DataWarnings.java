package org.gas4j;

import java.util.ArrayList;
import java.util.List;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Text;

/** What is doubtful about a series, whatever the coefficients. */
final class DataWarnings {
  /** Rounded prices of a quiet stock stay below both. */
  private static final double MOST_TIES = 0.4;

  private static final int LONGEST_RUN = 25;

  private DataWarnings() {}

  /** Returns the warnings for data that a law is fitted to or judged on. */
  static List<String> of(Law law, Series data) {
    List<String> warnings = new ArrayList<>(partlyMissing(data));
    for (int column = 0; column < data.dimension() && !law.isDiscrete(); column++) {
      addTies(data, column, warnings);
    }
    return List.copyOf(warnings);
  }

  /** A continuous law gains without limit by shrinking onto a value that repeats. */
  private static void addTies(Series data, int column, List<String> warnings) {
    Rows rows = data.rows();
    int observed = 0;
    int zeros = 0;
    int run = 0;
    int longest = 0;
    int end = 0;
    double previous = Double.NaN;
    for (int row = 0; row < rows.length(); row++) {
      double value = rows.get(row, column);
      if (!Double.isNaN(value)) {
        observed++;
        zeros += value == 0 ? 1 : 0;
        run = value == previous ? run + 1 : 1;
        previous = value;
        if (run > longest) {
          longest = run;
          end = row;
        }
      }
    }
    String where = data.dimension() > 1 ? " of " + data.columns().get(column) : "";
    String consequence =
        ", which a continuous law cannot produce; its scale and tails will be distorted, so mark"
            + " such rows as missing or use a discrete law";
    if (zeros > MOST_TIES * observed && zeros > LONGEST_RUN) {
      warnings.add(zeros + " of " + observed + " values" + where + " are exactly 0" + consequence);
    } else if (longest > LONGEST_RUN) {
      warnings.add(
          longest
              + " values"
              + where
              + " in a row, up to "
              + data.time(end)
              + ", equal "
              + Text.exact(rows.get(end, column))
              + consequence);
    }
  }

  /** Returns the warning about rows that are partly missing, if there are any. */
  static List<String> partlyMissing(Series data) {
    int count = 0;
    for (int row = 0; data.dimension() > 1 && row < data.length(); row++) {
      int missing = 0;
      for (int column = 0; column < data.dimension(); column++) {
        missing += Double.isNaN(data.rows().get(row, column)) ? 1 : 0;
      }
      count += missing > 0 && missing < data.dimension() ? 1 : 0;
    }
    return count == 0
        ? List.of()
        : List.of(
            count
                + (count == 1 ? " row is" : " rows are")
                + " partly missing and treated as missing");
  }
}
