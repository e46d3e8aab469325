package org.gas4j.io;

import static org.gas4j.io.NumberText.isDigit;

import java.util.Locale;
import java.util.Set;
import org.gas4j.io.Moment.Precision;
import org.gas4j.io.ReadOptions.DateOrder;
import org.gas4j.io.internal.Texts;
import org.jspecify.annotations.Nullable;

/** Parses dates and times as people and programs spell them. */
final class DateText {
  /** Years of two digits fall in the century that ends with this one. */
  static final int LAST_SHORT_YEAR = 2040;

  private static final int LONGEST = 64;
  private static final Set<String> FILLERS =
      Set.of("t", "st", "nd", "rd", "th", "of", "de", "at", "年", "月", "日", "년", "월", "일");
  private static final String WEEKDAYS =
      " monday tuesday wednesday thursday friday saturday sunday";

  /** English, German, French, Spanish, Italian, Portuguese and Dutch; three letters are enough. */
  private static final String[] MONTHS = {
    " january januar jänner janvier enero gennaio janeiro januari",
    " february februar février febrero febbraio fevereiro februari",
    " march märz mrz mär mars marzo março maart mrt",
    " april avril abril aprile",
    " may mai mayo maggio maio mei",
    " june juni juin junio giugno junho",
    " july juli juillet julio luglio julho",
    " august août agosto augustus",
    " september septembre septiembre settembre setembro",
    " october oktober octobre octubre ottobre outubro",
    " november novembre noviembre novembro",
    " december dezember décembre diciembre dicembre dezembro"
  };

  private final String text;
  private final Moment moment = new Moment();
  private final int[] numbers = new int[3];
  private final int[] lengths = new int[3];
  private int count;
  private int at;
  private int namedMonth;
  private char period;
  private int beforePeriod;
  private boolean punctuated;

  private DateText(String text) {
    this.text = text;
  }

  static boolean isDate(String text) {
    for (DateOrder order : DateOrder.values()) {
      if (parse(text, order) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a text starts as 2024-01-31 does, and so is no number. */
  static boolean isIsoDate(String text) {
    return text.length() >= 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
  }

  /** Returns the moment, or null; the order counts only where the spelling leaves it open. */
  static @Nullable Moment parse(String text, DateOrder order) {
    if (text.length() > LONGEST) {
      return null;
    }
    DateText parser = new DateText(text.toLowerCase(Locale.ROOT));
    return parser.scan() && parser.assemble(order) && parser.moment.isValid()
        ? parser.moment
        : null;
  }

  private static int digits(String text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      if (!isDigit(text, i)) {
        return -1;
      }
      value = 10 * value + text.charAt(i) - '0';
    }
    return value;
  }

  private int endOfDigits() {
    int end = at;
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }

  /** Takes so many digits, and returns -1 if they are not there. */
  private int take(int length) {
    at += length;
    return digits(text, at - length, at);
  }

  private boolean skip(char c) {
    boolean there = at < text.length() && text.charAt(at) == c;
    at += there ? 1 : 0;
    return there;
  }

  private boolean scan() {
    boolean fine = true;
    while (fine && at < text.length()) {
      char c = text.charAt(at);
      if (isDigit(text, at)) {
        fine = number();
      } else if (Character.isLetter(c)) {
        fine = word();
      } else if (moment.hasClock && (c == '+' || c == '-') && count > 0) {
        fine = offset();
      } else {
        punctuated |= c == '-' || c == '/';
        fine = "-/.,:'".indexOf(c) >= 0 || Texts.isSpace(c);
        at++;
      }
    }
    return fine;
  }

  private boolean number() {
    int length = endOfDigits() - at;
    if (length <= 2 && text.startsWith(":", at + length)) {
      int hour = take(length);
      at++;
      return clock(hour, take(2), skip(':') ? take(2) : 0);
    }
    if (count == 3) {
      return (length == 4 || length == 6) && clock(take(2), take(2), length == 6 ? take(2) : 0);
    }
    if (count == 0 && length == 8) {
      return keep(4) && keep(2) && keep(2);
    }
    return length <= 4 && length != 3 && keep(length);
  }

  private boolean keep(int length) {
    lengths[count] = length;
    numbers[count++] = take(length);
    return true;
  }

  private boolean clock(int hour, int minute, int second) {
    if (moment.hasClock || hour > 24 || minute < 0 || minute > 59 || second < 0 || second > 59) {
      return false;
    }
    moment.hasClock = true;
    moment.second = 3600 * hour + 60 * minute + second;
    if (isDigit(text, at + 1) && (skip('.') || skip(','))) {
      for (int unit = 100_000_000; isDigit(text, at); unit /= 10) {
        moment.nano += unit * take(1);
      }
    }
    return !isDigit(text, at);
  }

  private boolean offset() {
    int sign = text.charAt(at++) == '-' ? -1 : 1;
    int hours = take(endOfDigits() - at == 1 ? 1 : 2);
    int minutes = skip(':') || isDigit(text, at) ? take(2) : 0;
    moment.offset = sign * (3600 * hours + 60 * minutes);
    return hours >= 0 && hours <= 14 && minutes >= 0 && minutes < 60;
  }

  private boolean word() {
    int from = at;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    String word = text.substring(from, at);
    if (moment.hasClock && (word.equals("am") || word.equals("pm"))) {
      boolean fine = moment.second < 13 * 3600;
      moment.second = moment.second % (12 * 3600) + (word.equals("pm") ? 12 * 3600 : 0);
      return fine;
    }
    if (period == 0 && word.length() == 1 && "qmw".contains(word)) {
      period = word.charAt(0);
      beforePeriod = count;
      return true;
    }
    for (int month = 0; word.length() >= 3 && namedMonth == 0 && month < 12; month++) {
      if (MONTHS[month].contains(" " + word)) {
        namedMonth = month + 1;
        return true;
      }
    }
    // A zone's name, such as UTC or EST, leaves the clock as it is written.
    boolean zone = moment.hasClock && (word.equals("z") || word.equals("utc") || isZone(word));
    return zone || FILLERS.contains(word) || (word.length() >= 3 && WEEKDAYS.contains(" " + word));
  }

  private static boolean isZone(String word) {
    return word.length() <= 4 && word.endsWith("t");
  }

  private boolean assemble(DateOrder order) {
    boolean yearFirst = lengths[0] == 4;
    if (period != 0) {
      moment.precision =
          period == 'q' ? Precision.QUARTER : period == 'w' ? Precision.WEEK : Precision.MONTH;
      return count == 2
          && namedMonth == 0
          && (yearFirst ? beforePeriod == 1 : period == 'q' && beforePeriod < 2)
          && set(yearFirst ? 0 : 1, yearFirst ? 1 : 0, -1);
    }
    if (count == 0) {
      moment.precision = Precision.CLOCK;
      return moment.hasClock && namedMonth == 0;
    }
    if (count + (namedMonth > 0 ? 1 : 0) == 2) {
      moment.precision = Precision.MONTH;
      if (namedMonth > 0) {
        return (yearFirst || punctuated) && set(0, -1, -1);
      }
      boolean spelled = punctuated || text.contains("年");
      return spelled && (yearFirst ? set(0, 1, -1) : lengths[1] == 4 && set(1, 0, -1));
    }
    if (namedMonth > 0) {
      return count == 2 && (yearFirst ? set(0, -1, 1) : set(1, -1, 0));
    }
    moment.open = !yearFirst;
    if (count < 3 || (text.indexOf('.') < 0 && !punctuated && !yearFirst)) {
      return false;
    }
    return switch (yearFirst ? DateOrder.YMD : order) {
      case YMD -> set(0, 1, 2);
      case DMY -> set(2, 1, 0);
      case MDY -> set(2, 0, 1);
    };
  }

  /** Says which of the numbers is which part, with -1 for none. */
  private boolean set(int year, int month, int day) {
    moment.shortYear = lengths[year] == 2;
    moment.year =
        moment.shortYear
            ? LAST_SHORT_YEAR - Math.floorMod(LAST_SHORT_YEAR - numbers[year], 100)
            : numbers[year];
    moment.month = month < 0 ? namedMonth : numbers[month];
    moment.day = day < 0 ? 1 : numbers[day];
    return lengths[year] > 1 && (day >= 0 || !moment.hasClock);
  }
}
