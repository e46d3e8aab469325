package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class PoissonTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Poisson();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {3.2},
        new double[] {0.01},
        new double[] {39.5},
        new double[] {170},
        new double[] {1e6});
  }
}
