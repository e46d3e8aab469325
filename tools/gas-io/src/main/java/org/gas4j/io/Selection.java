package org.gas4j.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.Numbers;

/** Which series to take from a table. Each method but the last returns a changed copy. */
public final class Selection {
  private static final int TO_THE_END = Integer.MAX_VALUE;

  private final List<String> columns;
  private final List<String> regressors;
  private final List<String> spellings;
  private final int first;
  private final int last;
  private final boolean logReturns;

  private Selection(
      List<String> columns,
      List<String> regressors,
      List<String> spellings,
      int first,
      int last,
      boolean logReturns) {
    this.columns = List.copyOf(columns);
    this.regressors = List.copyOf(regressors);
    this.spellings = List.copyOf(spellings);
    this.first = first;
    this.last = last;
    this.logReturns = logReturns;
  }

  /** Returns all rows of every numeric column that is not the time or a regressor. */
  public static Selection all() {
    return new Selection(List.of(), List.of(), List.of(), 1, TO_THE_END, false);
  }

  /** Takes these columns, in this order and any letter case; none means the default. */
  public Selection columns(List<String> names) {
    return new Selection(names, regressors, spellings, first, last, logReturns);
  }

  /** Gives each series these columns as regressors, which are never transformed. */
  public Selection regressors(List<String> names) {
    return new Selection(columns, names, spellings, first, last, logReturns);
  }

  /** Names a series as one of these names spells its column, and not as the table does. */
  public Selection spelledAs(List<String> names) {
    return new Selection(columns, regressors, names, first, last, logReturns);
  }

  /** Takes the table's rows from this one on, counted from 1. */
  public Selection rowsFrom(int row) {
    return rows(row, TO_THE_END);
  }

  /** Takes the table's rows between two, counted from 1 and both included. */
  public Selection rows(int firstRow, int lastRow) {
    if (firstRow < 1 || lastRow < firstRow) {
      throw new InvalidInputException(
          "rows count from 1 and the first may not be after the last, got "
              + firstRow
              + ":"
              + (lastRow == TO_THE_END ? "" : Integer.toString(lastRow)));
    }
    return new Selection(columns, regressors, spellings, firstRow, lastRow, logReturns);
  }

  /** Turns the chosen rows of prices into 100 · Δlog, which has one row fewer. */
  public Selection logReturns() {
    return new Selection(columns, regressors, spellings, first, last, true);
  }

  /** Returns one series for each chosen column. Their rows keep the table's numbers. */
  public List<Series> from(Table table) {
    int to = last == TO_THE_END ? table.rows() : last;
    if (Math.max(first, to) > table.rows()) {
      throw new InvalidInputException(
          table.source()
              + " has "
              + table.rows()
              + " rows, so there is no row "
              + Math.max(first, to));
    }
    List<Series> panel = new ArrayList<>();
    Map<String, String> renamed = new HashMap<>();
    for (String spelling : spellings) {
      table
          .find(spelling)
          .filter(name -> !spellings.contains(name))
          .ifPresent(name -> renamed.put(name, spelling));
    }
    Set<String> seen = new HashSet<>();
    for (String chosen : columns.isEmpty() ? defaultColumns(table) : columns) {
      String name = table.spelling(chosen);
      if (!seen.add(name)) {
        throw new InvalidInputException("the column " + name + " is chosen twice");
      }
      if (regressors.stream().map(table::spelling).anyMatch(name::equals)) {
        throw new InvalidInputException(
            "the column "
                + name
                + " is both the series and its regressor, so each forecast would know its own"
                + " observation; give a lagged copy as a column of its own");
      }
      double[] values = table.numbers(name, first - 1, to);
      if (logReturns) {
        toLogReturns(values, table, name);
      }
      Series series = Series.of(renamed.getOrDefault(name, name), values);
      if (table.times().isPresent()) {
        series = series.withTimes(table.times().get());
      }
      for (String regressor : regressors) {
        series = series.withRegressor(regressor, table.numbers(regressor, first - 1, to));
      }
      panel.add(series.slice(logReturns ? first : first - 1, to));
    }
    return List.copyOf(panel);
  }

  private List<String> defaultColumns(Table table) {
    List<String> names = new ArrayList<>(table.numericColumns());
    for (String regressor : regressors) {
      names.remove(table.spelling(regressor));
    }
    if (names.isEmpty()) {
      throw new InvalidInputException(
          table.source()
              + " has no column of numbers to model"
              + (table.passedOver().isEmpty()
                  ? ""
                  : "; passed over " + String.join(", ", table.passedOver())));
    }
    return names;
  }

  private static void toLogReturns(double[] prices, Table table, String name) {
    double before = Double.NaN;
    for (int row = 0; row < prices.length; row++) {
      double price = prices[row];
      if (price <= 0) {
        throw new InvalidInputException(
            table.place(name, row)
                + ": a log return needs positive prices, got "
                + Numbers.format(price));
      }
      prices[row] = 100 * Math.log(price / before);
      before = price;
    }
  }
}
