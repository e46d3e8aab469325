package org.gas4j.cli;

import java.util.Arrays;
import org.gas4j.api.InvalidInputException;
import org.gas4j.backtest.Weighting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The weights of the CRPS. */
final class WeightOptions {
  @Option(
      names = "--weight-mean",
      paramLabel = "M",
      description = "Centre of the CRPS weights (the observations' mean).")
  @Nullable Double mean;

  @Option(
      names = "--weight-sd",
      paramLabel = "D",
      description = "Their standard deviation (that of the observations).")
  @Nullable Double deviation;

  @Option(
      names = "--grid",
      split = ",",
      paramLabel = "LOWER,UPPER,K",
      hideParamSyntax = true,
      description = "Sum the CRPS over K points between two bounds instead of integrating it.")
  double[] grid = {};

  Weighting weighting() {
    Weighting weighting = Weighting.defaults();
    weighting = mean == null ? weighting : weighting.mean(mean);
    weighting = deviation == null ? weighting : weighting.standardDeviation(deviation);
    if (grid.length == 0) {
      return weighting;
    }
    if (grid.length != 3 || grid[2] != Math.rint(grid[2])) {
      throw new InvalidInputException(
          "--grid takes LOWER,UPPER,K with a whole number K, such as -10,10,1000, got "
              + Arrays.toString(grid));
    }
    return weighting.grid(grid[0], grid[1], (int) grid[2]);
  }
}
