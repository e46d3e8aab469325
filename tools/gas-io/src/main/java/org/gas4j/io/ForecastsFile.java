package org.gas4j.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gas4j.Law;
import org.gas4j.Plugins;
import org.gas4j.Predictions;
import org.gas4j.Series;
import org.gas4j.Times;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.Texts;

/**
 * Forecasts in a table, from {@link PredictionsCsv} or any other software. Rows give either a whole
 * law, by {@code observed}, {@code distribution} and its parameters, or only {@code observed},
 * {@code var} and perhaps {@code es}. The columns {@code series} and {@code time} are optional.
 */
public final class ForecastsFile {
  static final String SERIES = "series";
  private static final String OBSERVED = "observed";
  private static final String DISTRIBUTION = "distribution";

  private static final String VALUE_AT_RISK = "var";

  private static final String SHORTFALL = "es";

  private final Table table;
  private final Map<String, int[]> rowsBySeries = new LinkedHashMap<>();
  private final Map<String, double[]> numbers = new HashMap<>();
  private final List<String> columns;

  private ForecastsFile(Table table) {
    this.table = table;
    columns =
        table.columns().stream()
            .filter(ForecastsFile::isObservedColumn)
            .map(name -> name.substring(OBSERVED.length() + 1, name.length() - 1))
            .toList();
    if ((columns.isEmpty() && !table.has(OBSERVED)) || !(hasLaws() || table.has(VALUE_AT_RISK))) {
      throw new InvalidInputException(
          table.source()
              + ": forecasts need the columns observed, distribution and the law's parameters, or"
              + " observed and var; got "
              + String.join(", ", table.columns()));
    }
    Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
    String[] names = table.has(SERIES) ? table.texts(SERIES) : null;
    for (int row = 0; row < table.rows(); row++) {
      String name = names == null ? "" : names[row];
      groups.computeIfAbsent(name.isEmpty() ? "y" : name, key -> IntStream.builder()).add(row);
    }
    groups.forEach((name, rows) -> rowsBySeries.put(name, rows.build().toArray()));
  }

  private static boolean isObservedColumn(String name) {
    return name.regionMatches(true, 0, OBSERVED + "[", 0, OBSERVED.length() + 1)
        && name.endsWith("]");
  }

  /** Returns whether a table's rows belong to the series that they name. */
  static boolean isForecasts(Table table) {
    return table.has(SERIES)
        && (table.has(OBSERVED)
            || table.columns().stream().anyMatch(ForecastsFile::isObservedColumn));
  }

  /** Returns how many series follow one another in a table, which is 1 unless it has forecasts. */
  public static int seriesIn(Table table) {
    return isForecasts(table) ? new HashSet<>(Arrays.asList(table.texts(SERIES))).size() : 1;
  }

  /** Takes a table of forecasts. */
  public static ForecastsFile of(Table table) {
    return new ForecastsFile(table);
  }

  /** Returns whether the rows give whole laws. */
  public boolean hasLaws() {
    return table.has(DISTRIBUTION);
  }

  /** Returns each series' predicted laws. */
  public List<Predictions> predictions(Plugins plugins) {
    if (!hasLaws()) {
      throw new InvalidInputException(
          table.source() + " gives only a value at risk; this needs the column distribution");
    }
    List<Predictions> runs = new ArrayList<>();
    String[] laws = table.texts(DISTRIBUTION);
    rowsBySeries.forEach(
        (name, rows) -> runs.add(predictions(law(plugins, laws, rows), name, rows)));
    return List.copyOf(runs);
  }

  private Predictions predictions(Law family, String name, int[] rows) {
    Series observed = observed(name, rows);
    Law law = family.over(observed.columns());
    List<double[]> paths = law.parameterNames().stream().map(this::column).toList();
    double[][] parameters = new double[rows.length][paths.size()];
    for (int i = 0; i < paths.size(); i++) {
      for (int t = 0; t < rows.length; t++) {
        parameters[t][i] = paths.get(i)[rows[t]];
      }
    }
    try {
      return Predictions.of(law, observed, parameters);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(table.source() + ", series " + e.getMessage(), e);
    }
  }

  private Law law(Plugins plugins, String[] laws, int[] rows) {
    String name = "";
    for (int row : rows) {
      String here = Texts.strip(laws[row]);
      if (!name.isEmpty() && !here.isEmpty() && !here.equals(name)) {
        throw new InvalidInputException(
            table.place(DISTRIBUTION, row)
                + ": a series keeps one law, got "
                + here
                + " after "
                + name);
      }
      name = here.isEmpty() ? name : here;
    }
    return plugins.lookupLaw(name);
  }

  /** Returns each series' values at risk. */
  public List<RiskForecasts> risks() {
    List<RiskForecasts> runs = new ArrayList<>();
    rowsBySeries.forEach(
        (name, rows) ->
            runs.add(
                new RiskForecasts(
                    observed(name, rows),
                    pick(VALUE_AT_RISK, rows),
                    table.has(SHORTFALL) ? pick(SHORTFALL, rows) : null)));
    return List.copyOf(runs);
  }

  private Series observed(String name, int[] rows) {
    Series series =
        columns.isEmpty()
            ? Series.of(name, pick(OBSERVED, rows))
            : Series.join(
                columns.stream()
                    .map(column -> Series.of(column, pick(OBSERVED + "[" + column + "]", rows)))
                    .toList());
    Optional<Times> times = table.times();
    return times.isEmpty()
        ? series
        : series.withTimes(Times.of(IntStream.of(rows).mapToObj(times.get()::get).toList()));
  }

  private double[] column(String name) {
    return numbers.computeIfAbsent(name, table::numbers);
  }

  private double[] pick(String name, int[] rows) {
    double[] all = column(name);
    return IntStream.of(rows).mapToDouble(row -> all[row]).toArray();
  }
}
