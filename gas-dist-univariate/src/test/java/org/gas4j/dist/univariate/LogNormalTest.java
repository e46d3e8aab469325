package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class LogNormalTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new LogNormal();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(new double[] {0.3, 0.7}, new double[] {-20, 1e-4}, new double[] {5, 4});
  }
}
