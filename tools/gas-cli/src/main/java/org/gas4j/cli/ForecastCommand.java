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
import org.gas4j.Model;
import org.gas4j.Series;
import org.gas4j.io.ResultsCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Forecast past the end of the data, from a fit or from given coefficients.",
      "Without DATA, given coefficients are forecast from their unconditional level."
    },
    footer =
        "%nExample:%n  gas forecast inflation.csv --dist std --vary location,scale --horizon 12")
final class ForecastCommand extends Subcommand {
  @Mixin final DataOptions data = new DataOptions();
  @Mixin final ModelOptions options = new ModelOptions();
  @Mixin final SearchOptions search = new SearchOptions();
  @Mixin final GivenOptions given = new GivenOptions();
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

  ForecastCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    ForecastPlan plan = ForecastPlan.horizon(horizon).draws(draws).seed(seed);
    double[] at = levels.values();
    Law law = options.law(gas);
    List<Series> panel = given.isPresent() && !data.isPresent() ? List.of() : data.read(this, law);
    double[] weights =
        portfolio.values(law, panel.isEmpty() ? given.impliedColumns(law) : panel.get(0).columns());
    Optional<Writer> stepsOut = outputs.open(stepsFile);
    Optional<Writer> drawsOut = outputs.open(drawsFile);
    List<SeriesForecast> results;
    if (panel.isEmpty()) {
      Model model = given.model(gas, options, given.impliedColumns(law));
      String name = String.join("+", model.law().columns());
      results = List.of(new SeriesForecast(name, model.start().forecast(plan), List.of(), true));
    } else {
      results =
          each(gas, panel, given.isPresent() ? filtering(gas, panel, plan) : fitting(gas, plan));
    }
    Map<String, Forecast> forecasts = new LinkedHashMap<>();
    results.forEach(result -> forecasts.put(result.series(), result.forecast()));
    stepsOut.ifPresent(out -> ResultsCsv.steps(out, forecasts, weights, at));
    drawsOut.ifPresent(out -> ResultsCsv.draws(out, forecasts));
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

  private Function<Series, SeriesForecast> filtering(
      Gas gas, List<Series> panel, ForecastPlan plan) {
    Model model = given.model(gas, options, panel.get(0).columns());
    return series -> {
      Filtered filtered = model.filter(series);
      return new SeriesForecast(
          series.name(), filtered.state().forecast(plan), filtered.warnings(), true);
    };
  }

  private Function<Series, SeriesForecast> fitting(Gas gas, ForecastPlan plan) {
    Forecaster fitter = gas.forecaster(options.spec(), search.options());
    return series -> {
      Fit fit = (Fit) fitter.train(series, null);
      return new SeriesForecast(series.name(), fit.forecast(plan), fit.warnings(), fit.converged());
    };
  }
}
