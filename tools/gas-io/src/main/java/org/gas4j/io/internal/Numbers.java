package org.gas4j.io.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;

/** Decimal numbers to and from text, without loss. */
public final class Numbers {
  /** A whole number of so many digits is exact in a double, as is each of these powers. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numbers() {}

  /** Returns the shortest digits that read back as this finite value. */
  public static String format(double value) {
    String text = NumberOutput.toString(value, true);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Returns the finite decimal number that these bytes spell, or NaN. */
  public static double parse(byte[] text, int from, int to) {
    int at = afterSign(text, from, to);
    long whole = 0;
    int digits = 0;
    int point = -1;
    for (; at < to; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        whole = whole * 10 + digit;
        digits++;
      } else if (text[at] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < to && !isExponent(text, at, to))) {
      return Double.NaN;
    }
    if (at == to && digits <= EXACT_DIGITS) {
      // One division of exact operands rounds correctly (Clinger, 1990).
      double value = whole / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
      return text[from] == '-' ? -value : value;
    }
    double value =
        NumberInput.parseDouble(new String(text, from, to - from, StandardCharsets.US_ASCII), true);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static int afterSign(byte[] text, int at, int to) {
    return at < to && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }

  private static boolean isExponent(byte[] text, int from, int to) {
    int first = afterSign(text, from + 1, to);
    int at = first;
    while (at < to && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return (text[from] == 'e' || text[from] == 'E') && at > first && at == to;
  }
}
