package org.gas4j.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Text;

/** Refuses samples from which a model's coefficients cannot be estimated. */
final class FitCheck {
  private static final int FEWEST_ROWS = 10;

  private FitCheck() {}

  /** Checks that there are enough complete rows and that no column is constant over them. */
  static void require(Structure structure, Sample sample, int coefficients) {
    List<String> columns = structure.family().columns();
    Rows data = sample.y();
    int needed = rowsNeeded(data.width(), coefficients);
    double[] row = new double[data.width()];
    double[] first = row;
    boolean[] varies = new boolean[row.length];
    int varying = 0;
    int complete = 0;
    for (int t = 0; t < data.length() && (complete < needed || varying < row.length); t++) {
      if (data.read(t, row)) {
        first = complete++ == 0 ? row.clone() : first;
        for (int i = 0; i < row.length; i++) {
          if (!varies[i] && row[i] != first[i]) {
            varies[i] = true;
            varying++;
          }
        }
      }
    }
    if (complete < needed) {
      throw new InvalidInputException(
          span(sample, Text.list(columns))
              + ": the series is too short, with "
              + complete
              + " observed rows; a model of "
              + coefficients
              + " coefficients needs at least "
              + needed);
    }
    List<String> constant = new ArrayList<>();
    for (int i = 0; i < row.length; i++) {
      if (!varies[i]) {
        constant.add(span(sample, columns.get(i)) + ": every value is " + Text.exact(first[i]));
      }
    }
    if (!constant.isEmpty()) {
      throw new InvalidInputException(
          String.join("; ", constant) + "; a constant series cannot be fitted");
    }
  }

  private static int rowsNeeded(int dimension, int coefficients) {
    return Math.max(Math.max(FEWEST_ROWS, dimension + 2), (2 * coefficients - 1) / dimension + 1);
  }

  private static String span(Sample sample, String name) {
    return sample.length() == 0
        ? name
        : name + ", rows " + sample.y().number(0) + " to " + sample.y().number(sample.length() - 1);
  }
}
