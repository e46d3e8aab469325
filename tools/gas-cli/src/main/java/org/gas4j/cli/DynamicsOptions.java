package org.gas4j.cli;

import org.gas4j.FitOptions;
import org.gas4j.Forecaster;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.api.InvalidInputException;
import org.gas4j.backtest.Baseline;
import org.gas4j.cli.options.Choices;
import org.gas4j.cli.options.ModelOptions;
import picocli.CommandLine.Option;

/** The choice between a score-driven model and a baseline. */
final class DynamicsOptions {
  @Option(
      names = "--dynamics",
      paramLabel = "KIND",
      description = "gas (default), or a baseline: garch, or dcc for several columns.")
  String dynamics = "gas";

  boolean isScoreDriven() {
    return Choices.require("--dynamics", dynamics, "gas", "garch", "dcc").equals("gas");
  }

  Law law(Gas gas, ModelOptions model) {
    return dynamics.equals("dcc") && model.distribution == null ? gas.law("mvt") : model.law(gas);
  }

  Forecaster forecaster(Gas gas, ModelOptions model, FitOptions options) {
    if (isScoreDriven()) {
      return gas.forecaster(model.spec(), options);
    }
    model
        .firstScoreDrivenOption()
        .ifPresent(
            option -> {
              throw new InvalidInputException(
                  option + " is for --dynamics gas and would have no effect on " + dynamics);
            });
    String errors = law(gas, model).name();
    return (dynamics.equals("garch") ? Baseline.garch(gas, errors) : Baseline.dcc(gas, errors))
        .with(options);
  }
}
