package org.gas4j.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Forecaster;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Refit;
import org.gas4j.Roll;
import org.gas4j.RollPlan;
import org.gas4j.Series;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.cli.options.Choices;
import org.gas4j.cli.options.ModelOptions;
import org.gas4j.cli.options.SearchOptions;
import org.gas4j.io.PredictionsCsv;
import org.gas4j.io.internal.ResultsCsv;
import org.gas4j.report.internal.ResultTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Forecast the last rows one step ahead, refitting on the way.",
    footer =
        "%nExample:%n  gas roll returns.csv --dist sstd --test-length 1000 --refit-every 50 --out"
            + " gas.csv")
final class RollCommand extends TableCommand {
  @Mixin final DataOptions data = new DataOptions();
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final DynamicsOptions dynamics = new DynamicsOptions();
  @Mixin final SearchOptions search = new SearchOptions();
  @Mixin final PortfolioOptions portfolio = new PortfolioOptions();
  @Mixin final LevelOptions levels = new LevelOptions();

  @Option(
      names = "--test-length",
      required = true,
      paramLabel = "H",
      description = "How many of the last rows to forecast.")
  int testLength;

  @Option(names = "--refit-every", paramLabel = "R", description = "Rows between refits (1).")
  int refitEvery = 1;

  @Option(
      names = "--window",
      paramLabel = "KIND",
      description = "Fit the latest rows (moving, the default) or all earlier ones (recursive).")
  String window = "moving";

  @Option(names = "--out", paramLabel = "FILE.csv", description = "Write a row for each forecast.")
  @Nullable Path forecastsFile;

  @Option(
      names = "--coefficients",
      paramLabel = "FILE.csv",
      description = "Write a row for each refit.")
  @Nullable Path coefficientsFile;

  @Option(names = "--list-refits", description = "With --json, give each refit under 'windows'.")
  boolean listRefits;

  @Mixin final ReportOptions report = new ReportOptions();

  RollCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    RollPlan plan = plan();
    Forecaster forecaster = dynamics.forecaster(gas, model, search.options());
    Law law = dynamics.law(gas, model);
    List<Series> panel = data.read(this, law, model.regressorColumns());
    double[] weights = portfolio.values(law, panel.get(0).columns());
    double[] at = levels.values();
    Optional<PredictionsCsv> forecastsOut =
        outputs
            .open(forecastsFile)
            .map(out -> PredictionsCsv.forecasts(out, seed).withPortfolio(weights, at));
    Optional<Writer> coefficientsOut = outputs.open(coefficientsFile);
    Optional<ReportOptions.Draft> page =
        report.open(this, "roll", data.file).map(draft -> draft.risk(at, weights));
    List<Roll> rolls = successes(gas.rollEach(forecaster, panel, plan));
    forecastsOut.ifPresent(csv -> rolls.forEach(roll -> csv.write(roll.predictions())));
    coefficientsOut.ifPresent(out -> ResultsCsv.windows(out, rolls));
    page.ifPresent(draft -> draft.write(rolls, (whole, one) -> whole.withRoll(one)));
    outputs.commit();
    if (json) {
      rolls.forEach(roll -> show(toJson(roll)));
    } else {
      show(ResultTables.rolls(rolls).toString());
      rolls.stream()
          .map(this::risks)
          .filter(risks -> !risks.isEmpty())
          .forEach(risks -> show(RiskFigures.toText(risks)));
    }
    for (Roll roll : rolls) {
      warn(name(roll), roll.warnings());
      doubtIf(
          roll.failedRefits() > 0
              || Arrays.stream(roll.predictions().map(forecast -> 0)).anyMatch(Double::isNaN));
    }
  }

  /** Backtests the value at risk where the user asked for a portfolio or for levels. */
  private List<RiskBacktest> risks(Roll roll) {
    return portfolio.weights.length + levels.levels.length == 0
        ? List.of()
        : portfolio.backtests(roll.predictions(), levels.values());
  }

  private RollPlan plan() {
    RollPlan plan = RollPlan.last(testLength).refitEvery(refitEvery);
    return Choices.require("--window", window, "moving", "recursive").equals("moving")
        ? plan
        : plan.recursive();
  }

  private static String name(Roll roll) {
    return roll.predictions().observed().name();
  }

  private Map<String, Object> toJson(Roll roll) {
    Map<String, Object> object = Json.series(name(roll), roll.predictions().law());
    object.put("forecasts", ResultTables.forecasts(roll));
    object.put("refits", roll.refits().size());
    object.put("failedRefits", roll.failedRefits());
    object.put("nls", roll.nls());
    object.put("warnings", roll.warnings());
    List<RiskBacktest> risks = risks(roll);
    if (!risks.isEmpty()) {
      object.put("valueAtRisk", risks.stream().map(RiskFigures::toJson).toList());
    }
    if (listRefits) {
      object.put("windows", roll.refits().stream().map(RollCommand::toJson).toList());
    }
    return object;
  }

  private static Map<String, Object> toJson(Refit refit) {
    Series rows = refit.window();
    Map<String, Object> object = Json.object("first", rows.time(0));
    object.put("last", rows.time(rows.length() - 1));
    object.put("logLikelihood", refit.logLikelihood());
    object.put("coefficients", refit.coefficientValues());
    refit.failure().ifPresent(reason -> object.put("failure", reason));
    object.put("warnings", refit.warnings());
    return object;
  }
}
