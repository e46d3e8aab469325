package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class SkewGeneralisedErrorTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new SkewGeneralisedError();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {0.3, 1.7, 0.7, 1.4},
        new double[] {1e6, 1, 0.1, 2},
        new double[] {-2, 0.04, 2, 1.2},
        new double[] {0, 1, 1, 3},
        new double[] {0, 1, 1.3, 10});
  }
}
