package org.gas4j.io.internal;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;

/** The rules for names and other text in cells. */
public final class Texts {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Texts() {}

  /** Includes no-break spaces, and the invisible marks that text from a web page carries. */
  public static boolean isSpace(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Returns what names share that differ only in case, outer spaces or the coding of accents. */
  public static String fold(String name) {
    String lower = strip(name).toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      if (lower.charAt(i) > '~') {
        return Normalizer.normalize(lower.toUpperCase(Locale.ROOT), Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT);
      }
    }
    return lower;
  }

  /**
   * Puts an apostrophe before what a spreadsheet would run as a formula. Text that already looks
   * guarded gets one too, so that {@link #unguard} can always take one off.
   */
  public static String guard(String text) {
    if (!isFormula(text)) {
      return text;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return Double.isNaN(Numbers.parse(bytes, 0, bytes.length)) ? "'" + text : text;
  }

  public static String unguard(String text) {
    return text.startsWith("'") && isFormula(text) ? text.substring(1) : text;
  }

  private static boolean isFormula(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
  }
}
