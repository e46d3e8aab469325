package org.gas4j.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The regressors of rows that are yet to come. */
final class FutureOptions {
  @Option(
      names = "--future",
      paramLabel = "FILE",
      description = "The regressors' values, a row for each step.")
  @Nullable Path file;

  Map<String, double[]> read(Subcommand command, List<String> regressors, int steps) {
    if (file == null) {
      if (regressors.isEmpty()) {
        return Map.of();
      }
      throw new InvalidInputException(
          "the model has the regressors "
              + String.join(", ", regressors)
              + "; give their future values for "
              + steps
              + (steps == 1 ? " step" : " steps")
              + " with --future FILE");
    }
    if (regressors.isEmpty()) {
      throw new InvalidInputException("--future gives regressors, and the model has none");
    }
    Table table = command.readBeside(file);
    if (table.rows() < steps) {
      throw new InvalidInputException(
          "--future " + file + " has " + table.rows() + " rows, too few for " + steps + " steps");
    }
    Map<String, double[]> values = new LinkedHashMap<>();
    regressors.forEach(name -> values.put(name, table.numbers(name)));
    return values;
  }
}
