package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class GammaTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Gamma();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {1.7, 2.5},
        new double[] {1e-6, 0.2},
        new double[] {0.05, 30},
        new double[] {1e-3, 1e8},
        new double[] {1e5, 1});
  }
}
