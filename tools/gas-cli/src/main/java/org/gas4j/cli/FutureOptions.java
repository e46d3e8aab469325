package org.gas4j.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Series;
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

  /** Reads the rows after the last observation, where both have times, and otherwise all rows. */
  Map<String, double[]> read(
      Subcommand command, List<String> regressors, int steps, Optional<String> lastTime) {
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
    int past = lastTime.map(time -> pastRows(command, table, time)).orElse(0);
    if (table.rows() - past < steps) {
      throw new InvalidInputException(
          "--future "
              + file
              + " has "
              + (table.rows() - past)
              + " rows"
              + (past > 0 ? " after " + lastTime.orElseThrow() : "")
              + ", too few for "
              + steps
              + " steps");
    }
    Map<String, double[]> values = new LinkedHashMap<>();
    regressors.forEach(
        name -> values.put(name, Arrays.copyOfRange(table.numbers(name), past, table.rows())));
    return values;
  }

  private static int pastRows(Subcommand command, Table table, String lastTime) {
    if (table.times().isEmpty()) {
      return 0;
    }
    int coming;
    try {
      coming =
          Series.of(new double[table.rows()])
              .withTimes(table.times().get())
              .after(lastTime)
              .length();
    } catch (InvalidInputException otherKindOfTime) {
      coming = 0;
    }
    if (coming == 0) {
      command.warn(
          table.source(),
          List.of(
              "none of its times comes after "
                  + lastTime
                  + ", so its rows are taken as the steps from the first on"));
      return 0;
    }
    if (coming < table.rows()) {
      command.note(
          table.source()
              + ": passed over the rows up to "
              + lastTime
              + ", which are not in the future");
    }
    return table.rows() - coming;
  }
}
