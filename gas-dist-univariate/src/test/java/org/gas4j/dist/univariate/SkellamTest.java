package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class SkellamTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Skellam();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {0.8, 4},
        new double[] {-3, 25},
        new double[] {0.01, 0.05},
        new double[] {4.99, 5},
        new double[] {-280, 320},
        new double[] {20, 590},
        new double[] {-100, 700},
        new double[] {-699, 700},
        new double[] {3e5, 1e6},
        new double[] {999990, 1e6});
  }
}
