package org.gas4j.io;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** A date, a period or a time of day, as a parser fills it in. */
final class Moment {
  /** What a label names. */
  enum Precision {
    CLOCK,
    DAY,
    WEEK,
    MONTH,
    QUARTER
  }

  private static final int DAY = 86_400;

  Precision precision = Precision.DAY;
  int year;

  /** The month, or the week or quarter. */
  int month;

  int day;
  int second;
  int nano;

  /** Seconds ahead of UTC. */
  int offset;

  boolean hasClock;
  boolean shortYear;

  /** Whether the spelling leaves the order of day and month open. */
  boolean open;

  /** Returns the moment of a spreadsheet's day number, to the millisecond. */
  static Moment ofSerial(double serial, boolean from1904) {
    long millis = Math.round(serial * DAY * 1000);
    // Spreadsheets count a 29 February 1900, which there was not.
    LocalDate origin =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 60 ? 31 : 30);
    Moment moment = new Moment();
    moment.set(origin.atStartOfDay().plusSeconds(Math.floorDiv(millis, 1000)));
    moment.nano = Math.floorMod(millis, 1000) * 1_000_000;
    return moment;
  }

  private void set(LocalDateTime time) {
    year = time.getYear();
    month = time.getMonthValue();
    day = time.getDayOfMonth();
    second = time.toLocalTime().toSecondOfDay();
  }

  static boolean exists(int year, int month, int day) {
    boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    int days = month == 2 ? (leap ? 29 : 28) : 30 + (month + month / 8) % 2;
    return year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= days;
  }

  boolean isValid() {
    return switch (precision) {
      case CLOCK -> second <= DAY;
      case DAY, MONTH -> second <= DAY && exists(year, month, day);
      case WEEK -> year > 0 && month >= 1 && month <= 53;
      case QUARTER -> year > 0 && month >= 1 && month <= 4;
    };
  }

  boolean isMidnight() {
    return second == 0 && nano == 0;
  }

  /** Moves to UTC, and from 24:00 to the next day. */
  void normalise() {
    if (precision == Precision.DAY && (offset != 0 || second == DAY)) {
      set(LocalDate.of(year, month, day).atStartOfDay().plusSeconds((long) second - offset));
      offset = 0;
    }
  }

  /** Returns a number that grows with time. */
  double key() {
    return ((year * 54.0 + month) * 32 + day) * DAY + second + nano * 1e-9;
  }

  /** Returns the ISO label, with the time of day if that is asked for. */
  String label(boolean clock) {
    StringBuilder label = new StringBuilder();
    if (precision != Precision.CLOCK) {
      pad(label, year, 4);
      label.append(precision == Precision.QUARTER ? "Q" : precision == Precision.WEEK ? "W" : "-");
      pad(label, month, precision == Precision.QUARTER ? 1 : 2);
      if (precision != Precision.DAY) {
        return label.toString();
      }
      pad(label.append('-'), day, 2);
      if (!clock) {
        return label.toString();
      }
      label.append(' ');
    }
    pad(label, second / 3600, 2);
    pad(label.append(':'), second / 60 % 60, 2);
    pad(label.append(':'), second % 60, 2);
    if (nano > 0) {
      pad(label.append('.'), nano, 9);
      label.setLength(label.length() - (nano % 1_000_000 == 0 ? 6 : nano % 1000 == 0 ? 3 : 0));
    }
    return label.toString();
  }

  private static void pad(StringBuilder label, int value, int digits) {
    String text = Integer.toString(value);
    label.append("000000000", 0, Math.max(0, digits - text.length())).append(text);
  }
}
