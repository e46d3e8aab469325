package org.gas4j.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** A column of dates, all read in one order of day and month and given one ISO spelling. */
final class Dates implements Timeline {
  /** Spells a row's date, from one column or several. */
  interface Spelling {
    String of(int row);
  }

  private final List<Column> columns;
  private final Spelling spelling;
  private final DateOrder order;
  private final double[] keys;
  private int failure = -1;
  private int firstOpen = -1;
  private boolean clock;
  private boolean zoned;
  private boolean shortYears;

  private Dates(List<Column> columns, Spelling spelling, int rows, DateOrder order) {
    this.columns = columns;
    this.spelling = spelling;
    this.order = order;
    keys = new double[rows];
    Moment.Precision precision = null;
    for (int row = 0; row < rows; row++) {
      String text = spelling.of(row);
      Moment moment = DateText.parse(text, order);
      if (moment == null || (precision != null && moment.precision != precision)) {
        failure = row;
        return;
      }
      precision = moment.precision;
      firstOpen = firstOpen < 0 && moment.open ? row : firstOpen;
      clock |= !moment.isMidnight();
      zoned |= moment.offset != 0;
      shortYears |= moment.shortYear;
      moment.normalise();
      keys[row] = moment.key();
    }
  }

  /** Returns these dates if all are valid with the year first, or null. */
  static @Nullable Dates attempt(List<Column> columns, Spelling spelling, int rows) {
    if (DateText.parse(spelling.of(0), DateOrder.YMD) == null) {
      return null;
    }
    Dates dates = new Dates(columns, spelling, rows, DateOrder.YMD);
    return dates.failure < 0 ? dates : null;
  }

  static Dates read(List<Column> columns, Spelling spelling, int rows, Reading reading) {
    DateOrder given = reading.options.dateOrder;
    Dates dates = new Dates(columns, spelling, rows, given == null ? DateOrder.DMY : given);
    if (given == null && (dates.firstOpen >= 0 || dates.failure >= 0)) {
      dates = dates.chooseOrder(reading);
    }
    if (dates.failure >= 0) {
      throw dates.notADate(reading);
    }
    if (dates.shortYears) {
      int last = DateText.LAST_SHORT_YEAR;
      reading.note("years of two digits are read as " + (last - 99) + " to " + last);
    }
    if (dates.zoned && dates.clock) {
      reading.note("times with an offset are given in UTC");
    }
    return dates;
  }

  private InvalidInputException notADate(Reading reading) {
    String text = spelling.of(failure);
    return reading.error(
        "column " + columns.get(0).name() + ", row " + (failure + 1),
        (text.isEmpty() ? "the time is missing" : Reading.quote(text) + " is not a date")
            + (text.isEmpty() || failure == 0 ? "" : " like " + Reading.quote(spelling.of(0)))
            + "; mend it, or give "
            + (reading.options.dateOrder == null ? "" : "another --date-order or ")
            + "--time none");
  }

  /** Starts from day first, and takes the order under which the dates exist and run in order. */
  private Dates chooseOrder(Reading reading) {
    Dates monthFirst = new Dates(columns, spelling, keys.length, DateOrder.MDY);
    List<Dates> valid = new ArrayList<>(List.of(this, monthFirst));
    valid.removeIf(dates -> dates.failure >= 0);
    List<Dates> ordered = valid.stream().filter(Dates::isOrdered).toList();
    if (ordered.isEmpty()) {
      Dates yearFirst = new Dates(columns, spelling, keys.length, DateOrder.YMD);
      if (yearFirst.failure < 0 && yearFirst.isOrdered()) {
        return yearFirst.announced(reading);
      }
    }
    if (valid.size() < 2) {
      return valid.isEmpty() ? (monthFirst.failure > failure ? monthFirst : this) : valid.get(0);
    }
    int row = 0;
    while (row < keys.length && keys[row] == monthFirst.keys[row]) {
      row++;
    }
    // Those who write dates with points put the day first.
    if (row == keys.length || spelling.of(row).lastIndexOf('.', 2) > 0) {
      return this;
    }
    if (ordered.size() == 1) {
      return ordered.get(0).announced(reading);
    }
    if (isMonthly() != monthFirst.isMonthly()) {
      return (isMonthly() ? this : monthFirst).announced(reading);
    }
    throw reading.error(
        "column " + columns.get(0).name() + ", row " + (row + 1),
        Reading.quote(spelling.of(row))
            + " may be "
            + label(row)
            + " or "
            + monthFirst.label(row)
            + "; give --date-order dmy or --date-order mdy");
  }

  private Dates announced(Reading reading) {
    reading.note(
        "by their sequence, the dates are read as with --date-order "
            + order.name().toLowerCase(Locale.ROOT));
    return this;
  }

  private boolean isOrdered() {
    boolean rises = false;
    boolean falls = false;
    for (int row = 1; row < keys.length; row++) {
      rises |= keys[row] > keys[row - 1];
      falls |= keys[row] < keys[row - 1];
    }
    return !(rises && falls);
  }

  /** Returns whether the dates are a fixed number of months apart, across the turn of a year. */
  private boolean isMonthly() {
    int step = keys.length < 3 ? 0 : months(1) - months(0);
    for (int row = 2; row < keys.length && step != 0; row++) {
      step = months(row) - months(row - 1) == step ? step : 0;
    }
    return step != 0 && moment(0).year != moment(keys.length - 1).year;
  }

  private int months(int row) {
    Moment moment = moment(row);
    return 12 * moment.year + moment.month;
  }

  private Moment moment(int row) {
    return Objects.requireNonNull(DateText.parse(spelling.of(row), order));
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public String label(int row) {
    Moment moment = moment(row);
    if (clock) {
      // Daily rows are stamped with their market's midnight, and keep that day.
      moment.normalise();
    }
    return moment.label(clock);
  }

  @Override
  public double[] keys() {
    return keys;
  }
}
