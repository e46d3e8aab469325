package org.gas4j;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Support;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Text;

/** Checks a user's data against a model and hands it to the engine. */
final class Samples {
  private Samples() {}

  static Sample of(Family family, List<String> regressors, Series data) {
    if (data.dimension() != family.dimension()
        || (data.dimension() > 1 && !data.columns().equals(family.columns()))) {
      throw new InvalidInputException(
          "the model is for the columns "
              + Text.list(family.columns())
              + " in that order, got "
              + Text.list(data.columns()));
    }
    Rows x = table(regressors.stream().map(data::regressor).toList(), data.length());
    Sample sample = new Sample(data.name(), data.rows(), x);
    double[] y = new double[data.dimension()];
    // A series holds no infinity, so on the whole line there is nothing to check.
    boolean restricted =
        x.width() > 0 || y.length > 1 || !family.distribution().support().equals(Support.REAL);
    for (int row = 0; restricted && row < data.length(); row++) {
      if (sample.y().read(row, y)) {
        Optional<String> violation = family.rowViolation(y);
        if (violation.isPresent()) {
          throw new InvalidInputException(place(data, row) + ": " + violation.get());
        }
        for (int column = 0; column < x.width(); column++) {
          if (Double.isNaN(x.get(row, column))) {
            throw new InvalidInputException(
                place(data, row)
                    + ": the regressor "
                    + regressors.get(column)
                    + " is missing; a row with an observation needs all its regressors");
          }
        }
      }
    }
    return sample;
  }

  /** Returns how messages name a row. */
  static String place(Series data, int row) {
    return data.name()
        + ", row "
        + data.rows().number(row)
        + (data.hasTimes() ? " (" + data.time(row) + ")" : "");
  }

  /** Returns the regressors of the rows to come. */
  static Rows future(List<String> regressors, Map<String, double[]> values, int length) {
    return table(regressors.stream().map(name -> future(name, values, length)).toList(), length);
  }

  private static double[] future(String name, Map<String, double[]> values, int length) {
    double[] column = values.get(name);
    if (column == null || column.length < length) {
      throw new InvalidInputException(
          "the model needs future values of the regressor "
              + name
              + " for "
              + length
              + (length == 1 ? " step" : " steps")
              + ", got "
              + (column == null ? "none" : column.length));
    }
    for (int row = 0; row < length; row++) {
      if (!Double.isFinite(column[row])) {
        throw new InvalidInputException(
            "future row "
                + (row + 1)
                + ": the regressor "
                + name
                + " must be a finite number, got "
                + (Double.isNaN(column[row]) ? "a missing value" : column[row]));
      }
    }
    return column;
  }

  private static Rows table(List<double[]> columns, int length) {
    double[] values = new double[Math.multiplyExact(length, columns.size())];
    for (int column = 0; column < columns.size(); column++) {
      for (int row = 0; row < length; row++) {
        values[row * columns.size() + column] = columns.get(column)[row];
      }
    }
    return Rows.wrap(values, length, columns.size());
  }
}
