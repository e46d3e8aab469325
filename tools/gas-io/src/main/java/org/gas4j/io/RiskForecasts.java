package org.gas4j.io;

import java.util.Optional;
import org.gas4j.Series;
import org.jspecify.annotations.Nullable;

/** One series' forecasts that give a value at risk, and perhaps a shortfall, but no whole law. */
public final class RiskForecasts {
  private final Series observed;
  private final double[] valueAtRisk;
  private final double @Nullable [] shortfall;

  RiskForecasts(Series observed, double[] valueAtRisk, double @Nullable [] shortfall) {
    this.observed = observed;
    this.valueAtRisk = valueAtRisk;
    this.shortfall = shortfall;
  }

  /** Returns the rows that were forecast. */
  public Series observed() {
    return observed;
  }

  /** Returns each row's value at risk. */
  public double[] valueAtRisk() {
    return valueAtRisk.clone();
  }

  /** Returns each row's expected shortfall, if the file has them. */
  public Optional<double[]> shortfall() {
    return Optional.ofNullable(shortfall).map(double[]::clone);
  }
}
