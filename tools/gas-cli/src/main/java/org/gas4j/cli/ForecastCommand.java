package org.gas4j.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gas4j.Filtered;
import org.gas4j.Fit;
import org.gas4j.Forecast;
import org.gas4j.ForecastPlan;
import org.gas4j.Forecaster;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.cli.options.ModelOptions;
import org.gas4j.cli.options.SearchOptions;
import org.gas4j.io.internal.ResultsCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Forecast past the end of the data, from a fit, a saved model or given coefficients.",
      "Without DATA, a saved model goes on from its state, and coefficients from their level."
    },
    footer =
        "%nExample:%n  gas forecast inflation.csv --dist std --vary location,scale --horizon 12")
final class ForecastCommand extends TableCommand {
  /** What is known before the long work, and that work. */
  private record Source(
      Law law,
      List<String> regressors,
      Optional<String> lastTime,
      Function<ForecastPlan, List<SeriesForecast>> forecasts) {}

  @Mixin final DataOptions data = new DataOptions();
  @Mixin final ModelOptions options = new ModelOptions();
  @Mixin final SearchOptions search = new SearchOptions();
  @Mixin final GivenOptions given = new GivenOptions();
  @Mixin final FutureOptions future = new FutureOptions();
  @Mixin final LevelOptions levels = new LevelOptions();
  @Mixin final PortfolioOptions portfolio = new PortfolioOptions();

  @Option(names = "--horizon", paramLabel = "H", description = "Steps ahead (1).")
  int horizon = 1;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Paths to simulate past step 1 (10000).")
  int draws = 10_000;

  @Option(names = "--out", paramLabel = "FILE.csv", description = "Write a row for each step.")
  @Nullable Path stepsFile;

  @Option(
      names = "--save-draws",
      paramLabel = "FILE.csv",
      description = "Write a row for each path.")
  @Nullable Path drawsFile;

  @Mixin final ReportOptions report = new ReportOptions();

  ForecastCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    double[] at = levels.values();
    Source source = given.isPresent() ? known(gas) : fitted(gas);
    double[] weights = portfolio.values(source.law(), source.law().columns());
    ForecastPlan plan = plan(source);
    Optional<Writer> stepsOut = outputs.open(stepsFile);
    Optional<Writer> drawsOut = outputs.open(drawsFile);
    Optional<ReportOptions.Draft> page =
        report.open(this, "forecast", data.file).map(draft -> draft.risk(at, weights));

    List<SeriesForecast> results = source.forecasts().apply(plan);
    Map<String, Forecast> forecasts = new LinkedHashMap<>();
    results.forEach(result -> forecasts.put(result.series(), result.forecast()));
    stepsOut.ifPresent(out -> ResultsCsv.steps(out, forecasts, weights, at));
    drawsOut.ifPresent(out -> ResultsCsv.draws(out, forecasts));
    page.ifPresent(draft -> draft.write(results, (whole, one) -> one.addTo(whole)));
    outputs.commit();
    for (SeriesForecast result : results) {
      if (json) {
        show(result.toJson(at, weights));
      } else {
        show(result.toText(at, weights, draws));
      }
      warn(result.series(), result.warnings());
      doubtIf(!result.converged());
    }
  }

  private ForecastPlan plan(Source source) {
    ForecastPlan plan = ForecastPlan.horizon(horizon).draws(draws).seed(seed);
    for (Map.Entry<String, double[]> column :
        future.read(this, source.regressors(), horizon, source.lastTime()).entrySet()) {
      plan = plan.future(column.getKey(), column.getValue());
    }
    return plan;
  }

  private Source known(Gas gas) {
    if (!data.isPresent()) {
      KnownModels models = given.models(this, gas, options, List.of());
      return new Source(
          models.law(),
          models.regressors(),
          models.all().get(0).state().lastTime(),
          plan ->
              eachOf(
                  gas,
                  models.all(),
                  saved -> Series.of(saved.series()),
                  saved ->
                      new SeriesForecast(
                          saved.series(), null, saved.state().forecast(plan), List.of(), true)));
    }
    GivenOptions.Applied applied = given.apply(this, gas, options, data);
    KnownModels models = applied.models();
    return new Source(
        models.law(),
        models.regressors(),
        lastTime(applied.panel()),
        plan ->
            each(
                gas,
                applied.panel(),
                series -> {
                  Filtered filtered = models.of(series).state().model().filter(series);
                  return new SeriesForecast(
                      series.name(),
                      series,
                      filtered.state().forecast(plan),
                      filtered.warnings(),
                      true);
                }));
  }

  private Source fitted(Gas gas) {
    Forecaster fitter = gas.forecaster(options.spec(), search.options());
    List<Series> panel = data.read(this, options.law(gas), options.regressorColumns());
    return new Source(
        options.law(gas).over(panel.get(0).columns()),
        options.regressorColumns(),
        lastTime(panel),
        plan ->
            each(
                gas,
                panel,
                series -> {
                  Fit fit = (Fit) fitter.train(series, null);
                  return new SeriesForecast(
                      series.name(), series, fit.forecast(plan), List.of(), fit.converged());
                }));
  }

  private static Optional<String> lastTime(List<Series> panel) {
    Series series = panel.get(0);
    return series.hasTimes() && series.length() > 0
        ? Optional.of(series.time(series.length() - 1))
        : Optional.empty();
  }
}
