package org.gas4j;

/**
 * The distribution of a value that is yet to be seen. The methods that return one number are for
 * one column; with several, ask them of a {@link #portfolio}.
 */
public sealed interface Outlook permits Predictive, SampledOutlook, Forecast.Step {
  /** Returns the mean. */
  double mean();

  /** Returns the variance. */
  double variance();

  /** Returns the quantile: at a small level the value at risk, negative for a loss. */
  double quantile(double level);

  /** Returns the expected shortfall: the mean of the quantile function from 0 to the level. */
  double shortfall(double level);

  /** Returns the mean of each column. */
  double[] means();

  /** Returns the covariance matrix of the columns. */
  double[][] covariance();

  /** Returns the correlation matrix of the columns. */
  default double[][] correlation() {
    double[][] covariance = covariance();
    double[][] result = new double[covariance.length][covariance.length];
    for (int i = 0; i < result.length; i++) {
      for (int j = 0; j < result.length; j++) {
        result[i][j] =
            i == j ? 1 : covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j]);
      }
    }
    return result;
  }

  /**
   * Returns the distribution of a weighted sum of the columns. It is a {@link Predictive} where the
   * law knows it exactly, and otherwise rests on seeded draws.
   */
  Outlook portfolio(double... weights);
}
