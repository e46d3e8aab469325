package org.gas4j.spark;

import java.io.PrintStream;
import java.util.List;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gas4j.RollPlan;
import org.gas4j.api.InvalidInputException;
import org.gas4j.cli.options.Choices;
import org.gas4j.cli.options.ModelOptions;
import org.gas4j.cli.options.SearchOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main class for spark-submit. */
@Command(
    name = "gas-spark",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description =
        "Model each series of a table in long form. A path that ends in .csv is CSV, any other"
            + " Parquet.",
    footer =
        "%nExample:%n  spark-submit gas-spark.jar fit sales.parquet --dist negbin --out"
            + " models.parquet")
public final class Main {
  @Parameters(index = "0", paramLabel = "COMMAND", description = "fit, forecast, update or roll.")
  String command = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DATA",
      description = "The table; forecast can do with --models alone.")
  @Nullable String data;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "The folder to write, which must not exist.")
  String out = "";

  @Option(names = "--models", paramLabel = "PATH", description = "What fit or update wrote.")
  @Nullable String models;

  @Option(names = "--future", paramLabel = "PATH", description = "The regressors' next values.")
  @Nullable String future;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "The series, time and value columns (series,time,value).")
  List<String> columns = List.of("series", "time", "value");

  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final SearchOptions search = new SearchOptions();

  @Option(names = "--horizon", paramLabel = "H", description = "Steps to forecast (1).")
  int horizon = 1;

  @Option(names = "--draws", paramLabel = "N", description = "Paths past step 1 (10000).")
  int draws = 10_000;

  @Option(
      names = "--levels",
      split = ",",
      paramLabel = "U",
      description = "Levels of the value at risk (0.01,0.05).")
  double[] levels = {0.01, 0.05};

  @Option(names = "--test-length", paramLabel = "H", description = "Rows that roll forecasts.")
  int testLength;

  @Option(names = "--refit-every", paramLabel = "R", description = "Rows between refits (1).")
  int refitEvery = 1;

  @Option(names = "--window", paramLabel = "KIND", description = "moving (default) or recursive.")
  String window = "moving";

  @Option(names = "--seed", paramLabel = "N", description = "Seed of all random draws (1).")
  long seed = 1;

  private Main() {}

  /** Runs a command, and exits with the status 2 on bad usage or input. */
  public static void main(String[] args) {
    int status = run(System.err, args);
    SparkSession.getDefaultSession()
        .foreach(
            session -> {
              session.stop();
              return session;
            });
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(PrintStream err, String... args) {
    Main main = new Main();
    CommandLine parser = new CommandLine(main);
    if (args.length == 0 || List.of(args).contains("--help")) {
      parser.usage(err);
      return args.length == 0 ? 2 : 0;
    }
    try {
      parser.parseArgs(args);
      main.execute();
      return 0;
    } catch (CommandLine.ParameterException | InvalidInputException | AnalysisException e) {
      err.println("error: " + e.getMessage());
      return 2;
    }
  }

  /** Spark throws the checked exception, as for an absent path, without declaring it. */
  private void execute() throws AnalysisException {
    Choices.require("command", command, "fit", "forecast", "update", "roll");
    if (columns.size() != 3) {
      throw new InvalidInputException(
          "--columns takes SERIES,TIME,VALUE, got " + String.join(",", columns));
    }
    GasSpark gas =
        GasSpark.of(model.spec())
            .options(search.options())
            .columns(columns.get(0), columns.get(1), columns.get(2))
            .levels(levels)
            .seed(seed);
    Tables.write(
        out,
        switch (command) {
          case "fit" -> gas.fit(data());
          case "update" -> gas.update(models(), data());
          case "roll" -> gas.roll(data(), plan());
          default -> forecast(gas);
        });
  }

  private Dataset<Row> forecast(GasSpark gas) {
    if (models != null && data != null) {
      throw new InvalidInputException(
          "forecast takes DATA to fit or --models, not both; update the models first");
    }
    Dataset<Row> fitted = models == null ? gas.fit(data()) : models();
    return future == null
        ? gas.forecast(fitted, horizon, draws)
        : gas.forecast(fitted, Tables.longForm(future, columns.get(0)), horizon, draws);
  }

  private RollPlan plan() {
    RollPlan plan = RollPlan.last(testLength).refitEvery(refitEvery);
    return Choices.require("--window", window, "moving", "recursive").equals("moving")
        ? plan
        : plan.recursive();
  }

  private Dataset<Row> data() {
    return Tables.longForm(required(data, "DATA"), columns.get(0));
  }

  private Dataset<Row> models() {
    return Tables.models(required(models, "--models"));
  }

  private String required(@Nullable String path, String role) {
    if (path == null) {
      throw new InvalidInputException(command + " needs " + role);
    }
    return path;
  }
}
