package org.gas4j.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.io.PredictionsCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The file of a filter's path through the data. */
final class InSampleOptions {
  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      description = "Write each row's parameters, moments, quantiles, log score and residual.")
  @Nullable Path file;

  @Mixin final LevelOptions levels = new LevelOptions();

  @Mixin final PortfolioOptions portfolio = new PortfolioOptions();

  Optional<PredictionsCsv> open(Subcommand command, Law law, List<Series> panel) {
    double[] weights = portfolio.values(law, panel.get(0).columns());
    double[] values = levels.values();
    return command
        .outputs
        .open(file)
        .map(
            out ->
                PredictionsCsv.inSample(out, command.seed, values).withPortfolio(weights, values));
  }
}
