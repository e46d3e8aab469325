package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class BetaTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Beta();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {4, 2.5},
        new double[] {0.8, 0.3},
        new double[] {3, 40},
        new double[] {1e8, 3e7},
        new double[] {1e8, 2},
        new double[] {1, 1});
  }
}
