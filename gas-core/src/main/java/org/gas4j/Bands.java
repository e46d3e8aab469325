package org.gas4j;

import java.util.List;
import org.gas4j.internal.estimate.PathQuantiles;
import org.gas4j.internal.util.Text;

/**
 * Pointwise confidence bands for the filtered parameters. They show the uncertainty of the
 * estimated coefficients, as quantiles over filters run at coefficients drawn from their asymptotic
 * normal law (Blasques, Koopman, Łasak and Lucas, 2016).
 */
public final class Bands {
  private final double level;
  private final List<String> names;
  private final PathQuantiles quantiles;

  Bands(double level, List<String> names, PathQuantiles quantiles) {
    this.level = level;
    this.names = names;
    this.quantiles = quantiles;
  }

  /** Returns the confidence level, such as 0.95. */
  public double level() {
    return level;
  }

  /** Returns the lower end of a natural parameter's band at each row. */
  public double[] lower(String parameter) {
    return quantiles.lower(index(parameter));
  }

  /** Returns the upper end of a natural parameter's band at each row. */
  public double[] upper(String parameter) {
    return quantiles.upper(index(parameter));
  }

  private int index(String parameter) {
    if (!names.contains(parameter)) {
      throw Text.unknown("parameter", parameter, names);
    }
    return names.indexOf(parameter);
  }

  /** Returns why the bands may be too narrow. */
  public List<String> warnings() {
    return quantiles.warnings();
  }
}
