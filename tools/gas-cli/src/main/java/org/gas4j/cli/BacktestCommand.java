package org.gas4j.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gas4j.Gas;
import org.gas4j.Predictions;
import org.gas4j.api.InvalidInputException;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.backtest.Scores;
import org.gas4j.backtest.Weight;
import org.gas4j.backtest.Weighting;
import org.gas4j.io.ForecastsFile;
import org.gas4j.io.RiskForecasts;
import org.gas4j.io.internal.ResultsCsv;
import org.gas4j.report.internal.DiagnosticTests;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Judge forecasts: scores, value-at-risk tests and diagnostics.",
      "A level above 0.5 is tested in the upper tail."
    },
    footer = "%nExample:%n  gas backtest gas.csv --levels 0.01,0.05")
final class BacktestCommand extends TableCommand {
  @Parameters(
      paramLabel = "FORECASTS",
      description = "A file from 'gas roll --out' or other software, or -.")
  Path source = Path.of("-");

  @Mixin final LevelOptions levels = new LevelOptions();
  @Mixin final WeightOptions weights = new WeightOptions();
  @Mixin final PortfolioOptions portfolio = new PortfolioOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      description = "Write each row's scores and hits.")
  @Nullable Path file;

  @Mixin final ReportOptions report = new ReportOptions();

  BacktestCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    double[] at = levels.values();
    Weighting weighting = weights.weighting();
    ForecastsFile forecasts = ForecastsFile.of(read(source));
    Optional<Writer> out = outputs.open(file);
    Optional<ReportOptions.Draft> page =
        report.open(this, "backtest", source).map(draft -> draft.risk(at, portfolio.weights));
    List<SeriesBacktest> results;
    if (forecasts.hasLaws()) {
      results =
          eachOf(
              gas,
              forecasts.predictions(gas.plugins()),
              Predictions::observed,
              run -> judge(run, weighting, at));
    } else if (at.length == 1) {
      results = eachOf(gas, forecasts.risks(), RiskForecasts::observed, run -> judge(run, at[0]));
    } else {
      throw new InvalidInputException(
          source
              + " gives one value at risk a row, so say which with one level, such as --levels"
              + " 0.01");
    }
    out.ifPresent(
        writer ->
            ResultsCsv.byRow(writer, results, SeriesBacktest::observed, SeriesBacktest::byRow));
    page.ifPresent(draft -> draft.write(results, (whole, one) -> one.addTo(whole)));
    outputs.commit();
    for (SeriesBacktest result : results) {
      if (json) {
        show(result.toJson());
      } else {
        show(result.toText());
      }
      if (result.scores() != null) {
        warn(result.observed().name(), result.scores().warnings());
      }
    }
  }

  private SeriesBacktest judge(Predictions run, Weighting weighting, double[] at) {
    Scores scores = Scores.of(run, weighting);
    if (scores.hasCrps()) {
      scores.crps(Weight.UNIFORM); // It is computed on first use, which should be on this thread.
    }
    return new SeriesBacktest(
        run.observed(), scores, new DiagnosticTests(run, seed), portfolio.backtests(run, at));
  }

  private static SeriesBacktest judge(RiskForecasts run, double level) {
    double[] y = run.observed().column(0);
    RiskBacktest test =
        run.shortfall()
            .map(shortfall -> RiskBacktest.of(y, run.valueAtRisk(), shortfall, level))
            .orElseGet(() -> RiskBacktest.of(y, run.valueAtRisk(), level));
    return new SeriesBacktest(run.observed(), null, null, List.of(test));
  }
}
