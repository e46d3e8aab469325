package org.gas4j.report;

import java.util.ArrayList;
import java.util.List;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;

/** Periods such as recessions, each from one position of a {@link Timeline} to another. */
record Shading(String name, boolean dated, List<double[]> periods) {
  static Shading of(Series indicator) {
    Timeline times = Timeline.of(indicator);
    if (!indicator.hasTimes() || times.length() == 0 || times.unit == Timeline.Unit.LABEL) {
      throw new InvalidInputException(
          indicator.name()
              + ": the periods to shade need a column of increasing dates or numbered times");
    }
    Timeline edges = times.extended(1);
    // A value dated by the end of its month stands for the time up to that date.
    int shift = times.isDatedByEnds() ? 1 : 0;
    List<double[]> periods = new ArrayList<>();
    for (int row = 0; row < times.length(); row++) {
      double value = indicator.value(row);
      if (value == 1) {
        double from = row < shift ? times.position(0) - times.gap() : edges.position(row - shift);
        if (row == 0 || indicator.value(row - 1) != 1) {
          periods.add(new double[] {from, from});
        }
        periods.get(periods.size() - 1)[1] = edges.position(row + 1 - shift);
      } else if (value != 0 && !Double.isNaN(value)) {
        throw new InvalidInputException(
            indicator.name()
                + " at "
                + indicator.time(row)
                + ": a column of periods to shade holds only 0 and 1, got "
                + value);
      }
    }
    return new Shading(indicator.name(), times.unit.isDate(), periods);
  }

  private boolean suits(Timeline axis) {
    return axis.unit != Timeline.Unit.LABEL && axis.unit.isDate() == dated;
  }

  /** Returns the periods cut to the rows of an axis. */
  List<double[]> within(Timeline axis) {
    double first = axis.position(0);
    double last = axis.position(axis.length() - 1);
    return periods.stream()
        .filter(period -> suits(axis) && period[1] > first && period[0] <= last)
        .map(period -> new double[] {Math.max(first, period[0]), Math.min(last, period[1])})
        .toList();
  }

  String whyNone(Timeline axis) {
    return "Nothing is shaded: "
        + name
        + (suits(axis)
            ? " is never 1 in this span."
            : dated ? " has dates, and these rows have none." : " is not timed like these rows.");
  }
}
