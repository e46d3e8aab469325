package org.gas4j.internal.util;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import org.gas4j.api.InvalidInputException;

/** Numbers and names as messages and summaries show them. */
public final class Text {
  private static final int LONGEST_LIST = 40;

  private Text() {}

  /** Returns a value as a user would have typed it. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Returns a value rounded to so many significant digits, or "-" for NaN. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : Double.toString(value);
    }
    BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-4 && size < 1e9)) {
      return decimal.toPlainString();
    }
    int exponent = decimal.precision() - decimal.scale() - 1;
    return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Joins names with commas, cutting a long list short. */
  public static String list(Collection<String> names) {
    String head = String.join(", ", names.stream().limit(LONGEST_LIST).toList());
    return names.size() > LONGEST_LIST
        ? head + " and " + (names.size() - LONGEST_LIST) + " more"
        : head;
  }

  /** Returns the error for a name that is not among the valid ones. */
  public static InvalidInputException unknown(String kind, String name, Collection<String> valid) {
    return new InvalidInputException(
        "unknown "
            + kind
            + " '"
            + name
            + "'; "
            + (valid.isEmpty() ? "there is none" : "choose from " + list(valid)));
  }
}
