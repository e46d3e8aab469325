package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class SkewNormalTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new SkewNormal();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {0.3, 1.7, 0.7},
        new double[] {1e6, 1, 0.1},
        new double[] {-2, 0.04, 2},
        new double[] {0, 1, 1},
        new double[] {0, 1, 25});
  }
}
