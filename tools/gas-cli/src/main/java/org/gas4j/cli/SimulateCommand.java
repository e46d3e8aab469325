package org.gas4j.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Model;
import org.gas4j.Series;
import org.gas4j.Simulation;
import org.gas4j.api.InvalidInputException;
import org.gas4j.cli.options.ModelOptions;
import org.gas4j.io.internal.ResultsCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Draw a series from a saved model or given coefficients, as CSV.",
    footer =
        "%nExample:%n  gas simulate --dist std --target 0,1,6 --a 0,0.1,0 --b 0,0.98,0 --length"
            + " 1000")
final class SimulateCommand extends TableCommand {
  @Mixin final ModelOptions options = new ModelOptions();
  @Mixin final GivenOptions given = new GivenOptions();
  @Mixin final FutureOptions future = new FutureOptions();

  @Option(names = "--length", required = true, paramLabel = "T", description = "Rows to draw.")
  int length;

  @Option(
      names = "--dimension",
      paramLabel = "N",
      description = "Columns of a multivariate law (as many as the coefficients call for).")
  @Nullable Integer dimension;

  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      description = "Write here, not to standard output.")
  @Nullable Path file;

  @Mixin final ReportOptions report = new ReportOptions();

  SimulateCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    KnownModels models = given.models(this, gas, options, columns());
    Model model = models.single().state().model();
    if (dimension != null && dimension != model.law().columns().size()) {
      throw new InvalidInputException(
          "--dimension is "
              + dimension
              + ", but the model has the columns "
              + models.single().series());
    }
    Map<String, double[]> regressors =
        future.read(this, models.regressors(), length, Optional.empty());
    Optional<Writer> out = outputs.open(file);
    Optional<ReportOptions.Draft> page = report.open(this, "simulate", given.file);
    Simulation simulation = model.simulate(length, seed, regressors);
    out.ifPresent(writer -> ResultsCsv.simulation(writer, simulation));
    page.ifPresent(
        draft -> draft.write(List.of(simulation), (whole, one) -> whole.withSimulation(one)));
    outputs.commit();
    if (out.isEmpty() && !json && !outputs.usesStandardOutput()) {
      ResultsCsv.simulation(console.out(), simulation);
    }
    if (json) {
      show(toJson(simulation, model.law()));
    }
  }

  private List<String> columns() {
    if (dimension == null || given.file != null) {
      return List.of();
    }
    // Each column has a parameter at least, which keeps a slip of the finger from filling memory.
    if (dimension < 1 || dimension > Math.max(2, given.a.length)) {
      throw new InvalidInputException(
          "--dimension must be at least 1 and suit the "
              + given.a.length
              + " values of --a, got "
              + dimension);
    }
    return ResultsCsv.drawNames(dimension);
  }

  private static Map<String, Object> toJson(Simulation simulation, Law law) {
    Series series = simulation.series();
    Map<String, Object> object = Json.series(series.name(), law);
    for (int column = 0; column < series.dimension(); column++) {
      object.put(ResultsCsv.drawNames(series.dimension()).get(column), series.column(column));
    }
    Map<String, double[]> paths = new LinkedHashMap<>();
    law.parameterNames().forEach(name -> paths.put(name, simulation.predictions().parameter(name)));
    object.put("parameters", paths);
    return object;
  }
}
