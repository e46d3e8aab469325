package org.gas4j.cli;

import org.gas4j.FitOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the commands that estimate search for the maximum. */
final class SearchOptions {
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

  FitOptions options() {
    FitOptions options = FitOptions.defaults().maxIterations(maxIterations);
    return optimizer == null ? options : options.optimizer(optimizer);
  }
}
