package org.gas4j.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gas4j.FitOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the commands that estimate search for the maximum. */
public final class SearchOptions {
  @Option(
      names = "--optimizer",
      paramLabel = "NAME",
      description = "The optimiser (bfgs); see 'gas optimizers'.")
  @Nullable String optimizer;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "Most iterations from each start (${DEFAULT-VALUE}).")
  int maxIterations = FitOptions.defaults().maxIterations();

  @Option(
      names = "--start",
      paramLabel = "NAME=VALUE",
      description = "Start a coefficient or a static parameter here; may be repeated.")
  List<String> start = new ArrayList<>();

  public FitOptions options() {
    FitOptions options = FitOptions.defaults().maxIterations(maxIterations);
    for (Map.Entry<String, Double> value : Assignments.numbers("--start", start).entrySet()) {
      options = options.start(value.getKey(), value.getValue());
    }
    return optimizer == null ? options : options.optimizer(optimizer);
  }
}
