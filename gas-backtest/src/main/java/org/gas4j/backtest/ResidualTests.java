package org.gas4j.backtest;

import java.util.Arrays;
import org.gas4j.internal.util.Require;

/** Tests for dependence that a model has left in its standardised residuals. */
public final class ResidualTests {
  private final double[] residuals;

  private ResidualTests(double[] residuals) {
    this.residuals = residuals;
  }

  /** Takes the residuals in time order, and leaves out those that are NaN. */
  public static ResidualTests of(double[] residuals) {
    return new ResidualTests(Samples.present(residuals));
  }

  /** Returns the same tests of the squared residuals, which show dependence in the variance. */
  public ResidualTests squared() {
    return new ResidualTests(Arrays.stream(residuals).map(value -> value * value).toArray());
  }

  /** Returns the autocorrelations at lags 1 and up. */
  public double[] autocorrelations(int lags) {
    double[] centred = Samples.centred(residuals);
    double total = Samples.laggedProducts(centred, 0);
    double[] result = new double[Require.atLeast(1, lags, "the number of lags")];
    Arrays.setAll(result, index -> Samples.laggedProducts(centred, index + 1) / total);
    return result;
  }

  /**
   * Tests the first autocorrelations together (Ljung and Box, 1978), against χ² with as many
   * degrees.
   */
  public TestResult ljungBox(int lags) {
    int n = residuals.length;
    if (n / 2 < Require.atLeast(1, lags, "the number of lags")) {
      return TestResult.tooFew(n, 2 * lags);
    }
    if (Samples.isConstant(residuals)) {
      return TestResult.absent("the values are constant");
    }
    double[] autocorrelations = autocorrelations(lags);
    double sum = 0;
    for (int lag = 1; lag <= lags; lag++) {
      sum += autocorrelations[lag - 1] * autocorrelations[lag - 1] / (n - lag);
    }
    return TestResult.chiSquared(n * (n + 2.0) * sum, lags);
  }
}
