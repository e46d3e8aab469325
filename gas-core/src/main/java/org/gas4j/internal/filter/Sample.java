package org.gas4j.internal.filter;

import java.util.Arrays;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Text;

/**
 * The data of one pass.
 *
 * @param name the series' name, for messages
 * @param x the regressors, in the order of {@link Structure#regressors()}
 */
public record Sample(String name, Rows y, Rows x) {
  /** Rows between two looks at the thread's interrupt status. */
  public static final int STRIDE = 256;

  public int length() {
    return y.length();
  }

  /** Returns how messages name a row. */
  public String place(int row) {
    return name + ", row " + y.number(row);
  }

  /** Returns each regressor's mean over the rows where it is present. */
  public double[] regressorMeans() {
    double[] means = new double[x.width()];
    for (int column = 0; column < means.length; column++) {
      int count = 0;
      for (int row = 0; row < x.length(); row++) {
        if (!Double.isNaN(x.get(row, column))) {
          means[column] += x.get(row, column);
          count++;
        }
      }
      means[column] /= count;
    }
    return means;
  }

  /** Returns the error for a law that threw at a row. */
  public InvalidInputException failure(String law, int row, RuntimeException cause) {
    if (cause instanceof InvalidInputException) {
      return new InvalidInputException(place(row) + ": " + cause.getMessage(), cause);
    }
    return new InvalidInputException(
        place(row) + ": the law " + law + " failed on " + values(row) + ": " + cause, cause);
  }

  /** Returns a row's values for a message. */
  public String values(int row) {
    return Text.list(Arrays.stream(y.row(row)).mapToObj(Text::exact).toList());
  }
}
