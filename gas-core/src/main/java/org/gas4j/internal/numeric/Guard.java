package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.gas4j.api.Distribution;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Text;

/** Words for a law that throws or returns NaN. */
final class Guard {
  private Guard() {}

  static RuntimeException failure(
      Distribution law, String call, double[] theta, RuntimeException cause) {
    if (cause instanceof InvalidInputException || cause instanceof CancellationException) {
      return cause;
    }
    return new InvalidInputException(describe(law, call, theta) + " threw " + cause, cause);
  }

  static double notNaN(
      double value, Distribution law, String method, double argument, double[] theta) {
    if (Double.isNaN(value)) {
      throw new InvalidInputException(
          describe(law, call(method, argument), theta) + " returned NaN");
    }
    return value;
  }

  static String call(String method, double argument) {
    return method + "(" + Text.exact(argument) + ")";
  }

  static String describe(Distribution law, String call, double[] theta) {
    return "the law "
        + law.name()
        + ", in "
        + call
        + " at the parameters "
        + Text.list(Arrays.stream(theta).mapToObj(value -> Text.rounded(value, 6)).toList())
        + ",";
  }

  /** Returns a plugin's start values, having checked their number. */
  static double[] start(Distribution law, Supplier<double[]> call, int size) {
    double[] theta;
    try {
      theta = call.get();
    } catch (InvalidInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InvalidInputException("the law " + law.name() + ", in start, threw " + e, e);
    }
    if (theta.length != size) {
      throw new InvalidInputException(
          "the law "
              + law.name()
              + " gave "
              + theta.length
              + " start values for "
              + size
              + " parameters");
    }
    return theta;
  }
}
