package org.gas4j.cli;

import org.gas4j.api.InvalidInputException;
import picocli.CommandLine.Option;

/** The levels of quantiles and shortfalls. */
final class LevelOptions {
  @Option(
      names = "--levels",
      split = ",",
      paramLabel = "U",
      description = "Levels of the quantiles (value at risk) and shortfalls (0.01,0.05).")
  double[] levels = {};

  double[] values() {
    for (double level : levels) {
      if (!(level > 0 && level < 1)) {
        throw new InvalidInputException("--levels must be strictly between 0 and 1, got " + level);
      }
    }
    return levels.length == 0 ? new double[] {0.01, 0.05} : levels;
  }
}
