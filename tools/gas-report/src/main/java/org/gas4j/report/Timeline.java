package org.gas4j.report;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gas4j.Series;

/** Where rows lie on a chart's axis. Dates count days from 1970, and have no time zone. */
final class Timeline {
  /** What the positions are, and so how the page writes them. */
  enum Unit {
    INSTANT,
    DAY,
    MONTH,
    QUARTER,
    NUMBER,
    /** Labels that are not increasing times; the positions count rows. */
    LABEL;

    boolean isDate() {
      return this != NUMBER && this != LABEL;
    }
  }

  private static final double SECONDS = 86_400;
  private static final int RECENT = 60;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern DATE =
      Pattern.compile("(\\d{4})(?:-?Q([1-4])|-(\\d\\d)(?:-(\\d\\d)(?:[ T]([\\d:.]+)Z?)?)?)");

  final Unit unit;
  private final double[] positions;
  private final IntFunction<String> labels;
  private final String name;

  private Timeline(Unit unit, double[] positions, IntFunction<String> labels, String name) {
    this.unit = unit;
    this.positions = positions;
    this.labels = labels;
    this.name = name;
  }

  static Timeline of(Series series) {
    return of(series.length(), series::time, series.hasTimes() ? "" : "row");
  }

  static Timeline of(int length, IntFunction<String> labels, String name) {
    double[] positions = new double[length];
    Unit finest = Unit.NUMBER;
    for (int row = 0; row < length; row++) {
      String label = labels.apply(row);
      Matcher date = DATE.matcher(label);
      Unit unit = date.matches() ? unit(date) : Unit.NUMBER;
      positions[row] = unit.isDate() ? days(date) : number(label);
      if (Double.isNaN(positions[row])
          || (row > 0
              && (unit.isDate() != finest.isDate() || positions[row] < positions[row - 1]))) {
        Arrays.setAll(positions, index -> index);
        return new Timeline(Unit.LABEL, positions, labels, name);
      }
      finest = unit.compareTo(finest) < 0 ? unit : finest;
    }
    return new Timeline(finest, positions, labels, name);
  }

  private static double number(String label) {
    return NUMBER.matcher(label).matches() ? Double.parseDouble(label) : Double.NaN;
  }

  private static Unit unit(Matcher date) {
    if (date.group(4) == null) {
      return date.group(2) == null ? Unit.MONTH : Unit.QUARTER;
    }
    return date.group(5) == null ? Unit.DAY : Unit.INSTANT;
  }

  private static double days(Matcher date) {
    int month =
        date.group(2) == null
            ? Integer.parseInt(date.group(3))
            : 3 * Integer.parseInt(date.group(2)) - 2;
    int day = date.group(4) == null ? 1 : Integer.parseInt(date.group(4));
    try {
      long nanoseconds = date.group(5) == null ? 0 : LocalTime.parse(date.group(5)).toNanoOfDay();
      return LocalDate.of(Integer.parseInt(date.group(1)), month, day).toEpochDay()
          + nanoseconds / 1e9 / SECONDS;
    } catch (DateTimeException notADate) {
      return Double.NaN;
    }
  }

  int length() {
    return positions.length;
  }

  double position(int row) {
    return positions[row];
  }

  private static LocalDateTime date(double position) {
    return LocalDateTime.ofEpochSecond(Math.round(position * SECONDS), 0, ZoneOffset.UTC);
  }

  private List<LocalDateTime> recent() {
    return Arrays.stream(positions, Math.max(0, length() - RECENT), length())
        .mapToObj(Timeline::date)
        .toList();
  }

  /** Returns whether the rows are months or longer periods, each dated by its last day. */
  boolean isDatedByEnds() {
    return unit == Unit.DAY
        && gap() >= 28
        && recent().stream().allMatch(date -> date.getDayOfMonth() >= 26);
  }

  /** Returns the usual distance between the latest rows. */
  double gap() {
    double[] gaps =
        IntStream.range(Math.max(1, length() - RECENT), length())
            .mapToDouble(row -> positions[row] - positions[row - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    if (gaps.length == 0) {
      return unit == Unit.QUARTER ? 91 : unit == Unit.MONTH ? 30 : 1;
    }
    return gaps[(gaps.length - 1) / 2];
  }

  /** Continues at the latest spacing: by calendar months, or by weekdays, where the rows do. */
  Timeline extended(int steps) {
    int known = length();
    double gap = gap();
    boolean monthly = unit.isDate() && gap >= 28;
    boolean ends = isDatedByEnds();
    boolean weekdays =
        unit == Unit.DAY
            && gap == 1
            && known > 5
            && recent().stream().noneMatch(Timeline::isWeekend);
    double[] all = Arrays.copyOf(positions, known + steps);
    for (int row = known; row < all.length; row++) {
      all[row] = all[row - 1] + gap;
      if (monthly) {
        LocalDate next = date(all[row - 1]).toLocalDate().plusMonths(Math.round(gap / 30.44));
        all[row] = (ends ? next.with(TemporalAdjusters.lastDayOfMonth()) : next).toEpochDay();
      }
      while (weekdays && isWeekend(date(all[row]))) {
        all[row]++;
      }
    }
    return new Timeline(
        unit, all, row -> row < known ? labels.apply(row) : "+" + (row - known + 1), name);
  }

  private static boolean isWeekend(LocalDateTime date) {
    return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
  }

  /** Starts a chart of some of the rows, with the page's shaded periods. */
  Chart chart(String title, Rows rows, Settings settings) {
    Chart chart =
        new Chart(title, rows.pick(positions))
            .set("unit", unit.name().toLowerCase(Locale.ROOT))
            .set("across", name)
            .note(rows.note());
    if (unit == Unit.LABEL) {
      chart.set("labels", Arrays.stream(rows.indices()).mapToObj(labels).toList());
    }
    Shading shading = settings.shading();
    if (shading != null && length() > 0) {
      List<double[]> periods = shading.within(this);
      chart.note(periods.isEmpty() ? shading.whyNone(this) : "");
      chart.set("shade", periods.isEmpty() ? Map.of() : Map.of(shading.name(), periods));
    }
    return chart;
  }
}
