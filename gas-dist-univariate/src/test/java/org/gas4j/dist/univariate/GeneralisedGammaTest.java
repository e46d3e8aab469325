package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class GeneralisedGammaTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new GeneralisedGamma();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {1.7, 2.5, 0.8},
        new double[] {1e-6, 200, 0.3},
        new double[] {1e6, 0.05, 20},
        new double[] {1, 1, 1});
  }
}
