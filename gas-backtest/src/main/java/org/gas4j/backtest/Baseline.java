package org.gas4j.backtest;

import java.util.List;
import java.util.stream.IntStream;
import org.gas4j.Estimate;
import org.gas4j.FitOptions;
import org.gas4j.Forecaster;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.internal.search.Climber;
import org.gas4j.internal.util.Text;
import org.jspecify.annotations.Nullable;

/** The usual rivals of a score-driven model, fitted by the same engine and rolled the same way. */
public final class Baseline implements Forecaster {
  private static final List<String> GARCH_ERRORS = List.of("norm", "std", "snorm", "sstd");
  private static final List<String> DCC_ERRORS = List.of("mvnorm", "mvt");

  private final Gas gas;
  private final Law law;
  private final FitOptions options;
  private final Climber climber;

  /** A score-driven model of the same law and size, which asks the same of its data. */
  private final Forecaster peer;

  private Baseline(Gas gas, String errors, FitOptions options) {
    if (!options.start().isEmpty()) {
      throw new InvalidInputException(
          "a baseline takes no start values, got " + Text.list(options.start().keySet()));
    }
    this.gas = gas;
    this.options = options;
    law = gas.law(errors);
    climber = new Climber(gas.optimizer(options), options.maxIterations());
    peer = gas.forecaster(Spec.of(errors), options);
  }

  /**
   * Returns GARCH(1,1) with a constant mean: h′ = ω + α e² + β h with α + β &lt; 1, started at the
   * window's mean squared residual.
   *
   * @param errors {@code norm}, {@code std}, {@code snorm} or {@code sstd}, standardised
   */
  public static Baseline garch(Gas gas, String errors) {
    return of(gas, "GARCH", errors, GARCH_ERRORS);
  }

  /**
   * Returns the DCC(1,1) model of Engle (2002): GARCH margins, then Q′ = (1 − a − b) Q̄ + a z z′ +
   * b Q with Q̄ the window's covariance of the standardised residuals z.
   *
   * @param errors {@code mvt}, with {@code std} margins, or {@code mvnorm}, with normal ones
   */
  public static Baseline dcc(Gas gas, String errors) {
    return of(gas, "DCC", errors, DCC_ERRORS);
  }

  private static Baseline of(Gas gas, String model, String errors, List<String> valid) {
    if (!valid.contains(errors)) {
      throw Text.unknown(model + " error distribution", errors, valid);
    }
    return new Baseline(gas, errors, FitOptions.defaults());
  }

  /** Returns a copy that estimates with these options. */
  public Baseline with(FitOptions fitOptions) {
    return new Baseline(gas, law.name(), fitOptions);
  }

  /** Fits by maximum likelihood. */
  public Estimate fit(Series data) {
    return train(data, null);
  }

  @Override
  public void check(Series data) {
    peer.check(data);
    if (law.distribution() instanceof MultivariateDistribution joint) {
      // Its start values refuse collinear columns by name.
      joint.start(
          IntStream.range(0, data.length())
              .mapToObj(data::row)
              .filter(row -> Samples.present(row).length == row.length)
              .toArray(double[][]::new),
          data.columns());
    }
  }

  @Override
  public Estimate train(Series window, @Nullable Trained previous) {
    check(window);
    Law laidOut = law.over(window.columns());
    Trained neighbour =
        previous instanceof BaselineFit fit
                && fit.law().name().equals(law.name())
                && fit.data().columns().equals(window.columns())
            ? fit
            : null;
    if (!law.isMultivariate()) {
      return new GarchFit(laidOut, window, options, climber, (GarchFit) neighbour);
    }
    Law marginal = gas.law(law.name().equals("mvt") ? "std" : "norm");
    return new DccFit(laidOut, marginal, window, options, climber, (DccFit) neighbour);
  }
}
