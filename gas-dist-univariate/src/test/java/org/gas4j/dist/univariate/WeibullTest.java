package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class WeibullTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Weibull();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {1.7, 1.4},
        new double[] {1e-6, 0.4},
        new double[] {1e6, 50},
        new double[] {1, 1});
  }
}
