package org.gas4j.cli;

import java.util.Arrays;
import java.util.List;
import org.gas4j.Law;
import org.gas4j.Predictions;
import org.gas4j.api.InvalidInputException;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.report.internal.RiskTables;
import picocli.CommandLine.Option;

/** The weighted sum of a multivariate law's columns whose risk is wanted. */
final class PortfolioOptions {
  @Option(
      names = "--weights",
      split = ",",
      paramLabel = "W",
      description = "Give the risk of this portfolio of a multivariate law's columns.")
  double[] weights = {};

  /** Returns the weights, none if there is no portfolio, and refuses them before any long work. */
  double[] values(Law law, List<String> columns) {
    if (weights.length > 0 && !law.isMultivariate()) {
      throw new InvalidInputException(
          "--weights needs a multivariate law such as mvt, got " + law.name());
    }
    if (weights.length > 0 && weights.length != columns.size()) {
      throw new InvalidInputException(
          "--weights needs one value for each of "
              + String.join(", ", columns)
              + ", got "
              + weights.length);
    }
    if (weights.length > 0
        && !(Arrays.stream(weights).allMatch(Double::isFinite)
            && Arrays.stream(weights).anyMatch(weight -> weight != 0))) {
      throw new InvalidInputException(
          "--weights must be finite and not all 0, got " + Arrays.toString(weights));
    }
    return weights;
  }

  List<RiskBacktest> backtests(Predictions run, double[] levels) {
    return RiskTables.backtests(run, values(run.law(), run.observed().columns()), levels);
  }
}
