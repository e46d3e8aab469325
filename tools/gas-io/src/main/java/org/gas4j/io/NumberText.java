package org.gas4j.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gas4j.io.internal.Numbers;
import org.gas4j.io.internal.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it.
 *
 * @param mark the decimal mark that the spelling shows or implies, or 0
 * @param doubtful whether that mark may group thousands instead, as in 1,234
 */
record NumberText(double value, char mark, boolean doubtful, boolean percent) {
  private static final int LONGEST = 400;
  private static final List<String> CURRENCIES =
      List.of(
          "US$", "R$", "A$", "C$", "HK$", "NZ$", "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "CAD",
          "AUD", "INR", "SEK", "NOK", "DKK", "PLN", "CZK", "BRL", "kr.", "kr", "zł", "Kč", "Fr.");

  static @Nullable NumberText parse(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    String text = plain(cell);
    int from = 0;
    int to = text.length();
    while (from < to && !isDigit(text, from)) {
      from++;
    }
    while (to > from && !isDigit(text, to - 1)) {
      to--;
    }
    if (from == to) {
      return null;
    }
    boolean markFirst = from > 0 && isMark(text.charAt(from - 1));
    from -= markFirst && (from == 1 || !Character.isLetter(text.charAt(from - 2))) ? 1 : 0;
    to += text.startsWith(".", to) ? 1 : 0;
    String around =
        from == 0 && to == text.length()
            ? "#"
            : signs(text.substring(0, from)) + "#" + signs(text.substring(to));
    int sign =
        switch (around.replace("#%", "#").replace("%#", "#").replace(")%", ")")) {
          case "#", "+#" -> 1;
          case "-#", "#-", "(#)" -> -1;
          default -> 0;
        };
    return sign == 0 ? null : digits(text.substring(from, to), sign, around.indexOf('%') >= 0);
  }

  /** Brings other scripts' digits, and typographic signs and spaces, to ASCII. */
  private static String plain(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= 0xFF01 && c <= 0xFF5E) {
        chars[i] = (char) (c - 0xFF01 + '!');
      } else if (c == '−' || c == '–' || c == '‐' || c == '‑') {
        chars[i] = '-';
      } else if (c == '’' || c == '\'' || Texts.isSpace(c)) {
        chars[i] = ' ';
      } else if (c > '~' && Character.isDigit(c)) {
        chars[i] = (char) ('0' + Character.digit(c, 10));
      }
    }
    return new String(chars);
  }

  /** Returns what stands beside the digits, without spaces and currencies. */
  private static String signs(String side) {
    String rest = side;
    for (int i = 0; rest.length() > 1 && i < CURRENCIES.size(); i++) {
      rest = rest.replace(CURRENCIES.get(i), "");
    }
    StringBuilder signs = new StringBuilder();
    for (int i = 0; i < rest.length(); i++) {
      char c = rest.charAt(i);
      if (c != ' ' && Character.getType(c) != Character.CURRENCY_SYMBOL) {
        signs.append(c);
      }
    }
    return signs.toString();
  }

  private static @Nullable NumberText digits(String text, int sign, boolean percent) {
    int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = exponent < 0 ? text.length() : exponent;
    int last = Math.max(text.lastIndexOf('.', end), text.lastIndexOf(',', end));
    char mark = last < 0 ? 0 : text.charAt(last);
    if (last >= 0 && text.indexOf(mark) < last) {
      // A mark that comes twice groups thousands.
      mark = mark == '.' ? ',' : '.';
      last = -1;
    }
    String grouped = text.substring(0, last < 0 ? end : last);
    String whole = ungrouped(grouped);
    if (whole == null) {
      return null;
    }
    String plain = whole + (last < 0 ? text.substring(end) : "." + text.substring(last + 1));
    byte[] bytes = plain.getBytes(StandardCharsets.US_ASCII);
    double value = Numbers.parse(bytes, 0, bytes.length);
    boolean doubtful =
        last >= 1
            && last <= 3
            && text.length() == last + 4
            && exponent < 0
            && text.charAt(0) != '0'
            && !percent;
    return Double.isNaN(value) ? null : new NumberText(sign * value, mark, doubtful, percent);
  }

  /** Takes the separators out of groups of three digits, or of two as in India's 12,34,567. */
  private static @Nullable String ungrouped(String text) {
    int first = 0;
    while (isDigit(text, first)) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    char separator = text.charAt(first);
    if (first == 0 || first > 3 || text.charAt(0) == '0') {
      return null;
    }
    for (int at = first; at < text.length(); ) {
      int start = ++at;
      while (isDigit(text, at)) {
        at++;
      }
      boolean lakh = at - start == 2 && separator == ',' && at < text.length();
      if (text.charAt(start - 1) != separator || !(at - start == 3 || lakh)) {
        return null;
      }
    }
    return isMark(separator) || separator == ' '
        ? text.replace(String.valueOf(separator), "")
        : null;
  }

  private static boolean isMark(char c) {
    return c == '.' || c == ',';
  }

  static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
