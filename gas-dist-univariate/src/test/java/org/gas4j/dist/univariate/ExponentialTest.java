package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class ExponentialTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Exponential();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(new double[] {1.7}, new double[] {1e-8}, new double[] {1e8});
  }
}
