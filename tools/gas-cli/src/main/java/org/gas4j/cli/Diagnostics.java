package org.gas4j.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gas4j.Predictions;
import org.gas4j.backtest.PitTests;
import org.gas4j.backtest.ResidualTests;
import org.gas4j.backtest.TestResult;

/** The tests of whether predicted laws suit their observations, as text and as JSON. */
final class Diagnostics {
  private static final int LAGS = 20;
  private static final int MOST_COLUMNS_SHOWN = 5;

  private final Map<String, TestResult> tests = new LinkedHashMap<>();
  private final Map<String, Object> json = new LinkedHashMap<>();

  Diagnostics(Predictions predictions, long seed) {
    boolean multivariate = predictions.law().isMultivariate();
    json.put("pit", multivariate ? null : pit(PitTests.of(predictions.pit(seed))));
    int lags = Math.max(1, Math.min(LAGS, predictions.length() / 5));
    List<String> columns = predictions.observed().columns();
    Map<String, Object> residuals = Json.object("lags", lags);
    for (int column = 0; column < Math.min(columns.size(), MOST_COLUMNS_SHOWN); column++) {
      String suffix = multivariate ? "[" + columns.get(column) + "]" : "";
      ResidualTests of = ResidualTests.of(predictions.residuals(column));
      String title = "Ljung-Box, " + lags + " lags, ";
      residuals.put("ljungBox" + suffix, add(title + "residuals" + suffix, of.ljungBox(lags)));
      residuals.put(
          "ljungBoxSquared" + suffix,
          add(title + "squared residuals" + suffix, of.squared().ljungBox(lags)));
    }
    json.put("residuals", residuals);
  }

  private Map<String, Object> pit(PitTests pit) {
    Map<String, Object> object =
        Json.object("histogram", add("PIT histogram, 20 bins", pit.histogram()));
    object.put(
        "independence",
        IntStream.rangeClosed(1, 4)
            .mapToObj(power -> add("PIT independence, power " + power, pit.independence(power)))
            .toList());
    object.put("jarqueBera", add("Jarque-Bera, normalised PIT", pit.jarqueBera()));
    return object;
  }

  private Map<String, Object> add(String title, TestResult result) {
    tests.put(title, result);
    return Json.test(result);
  }

  /** Returns the keys {@code pit} and {@code residuals}. */
  Map<String, Object> toJson() {
    return json;
  }

  TextTable table() {
    TextTable table = new TextTable(List.of("diagnostic", "statistic", "p", ""));
    tests.forEach(
        (title, result) ->
            table.row().text(title).fixed(2, result.statistic()).p(result.p()).text(result.note()));
    return table;
  }
}
