package org.gas4j.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.gas4j.Predictions;
import org.gas4j.backtest.PitTests;
import org.gas4j.backtest.ResidualTests;
import org.gas4j.backtest.TestResult;

/** The tests of whether predicted laws suit their observations. */
public final class DiagnosticTests {
  /** A test, with its key in JSON and its title in a table. */
  public record Entry(String key, String title, TestResult result) {}

  private static final int LAGS = 20;
  private static final int MOST_COLUMNS_SHOWN = 5;

  private final List<Entry> pit = new ArrayList<>();
  private final List<Entry> residuals = new ArrayList<>();
  private final int lags;

  public DiagnosticTests(Predictions predictions, long seed) {
    boolean multivariate = predictions.law().isMultivariate();
    if (!multivariate) {
      PitTests tests = PitTests.of(predictions.pit(seed));
      pit.add(new Entry("histogram", "PIT histogram, 20 bins", tests.histogram()));
      for (int power = 1; power <= 4; power++) {
        pit.add(
            new Entry(
                "independence", "PIT independence, power " + power, tests.independence(power)));
      }
      pit.add(new Entry("jarqueBera", "Jarque-Bera, normalised PIT", tests.jarqueBera()));
    }
    lags = Math.max(1, Math.min(LAGS, predictions.length() / 5));
    List<String> columns = predictions.observed().columns();
    for (int column = 0; column < Math.min(columns.size(), MOST_COLUMNS_SHOWN); column++) {
      String suffix = multivariate ? "[" + columns.get(column) + "]" : "";
      ResidualTests of = ResidualTests.of(predictions.residuals(column));
      String title = "Ljung-Box, " + lags + " lags, ";
      residuals.add(
          new Entry("ljungBox" + suffix, title + "residuals" + suffix, of.ljungBox(lags)));
      residuals.add(
          new Entry(
              "ljungBoxSquared" + suffix,
              title + "squared residuals" + suffix,
              of.squared().ljungBox(lags)));
    }
  }

  /** Returns the tests of the PIT, of which a multivariate law has none. */
  public List<Entry> pit() {
    return List.copyOf(pit);
  }

  public List<Entry> residuals() {
    return List.copyOf(residuals);
  }

  public int lags() {
    return lags;
  }

  public TextTable table() {
    TextTable table = new TextTable(List.of("diagnostic", "statistic", "p", ""));
    for (List<Entry> entries : List.of(pit, residuals)) {
      for (Entry entry : entries) {
        TestResult result = entry.result();
        table
            .row()
            .text(entry.title())
            .fixed(2, result.statistic())
            .p(result.p())
            .text(result.note());
      }
    }
    return table;
  }
}
