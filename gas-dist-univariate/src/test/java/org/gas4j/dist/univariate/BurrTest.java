package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class BurrTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Burr();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {1.7, 3, 2.5},
        new double[] {1e-6, 0.8, 200},
        new double[] {1e6, 40, 0.3},
        new double[] {1, 1, 1},
        new double[] {2, 2, 0.3});
  }
}
