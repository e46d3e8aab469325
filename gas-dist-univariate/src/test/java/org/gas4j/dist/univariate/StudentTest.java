package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class StudentTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Student();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {0.3, 1.7, 6},
        new double[] {1e6, 1, 2.01},
        new double[] {-2, 0.04, 50},
        new double[] {0, 1, 1e4},
        new double[] {0, 3, 0.7},
        new double[] {0, 1, 1});
  }
}
