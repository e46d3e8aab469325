package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class SkewStudentTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new SkewStudent();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {0.3, 1.7, 0.7, 6},
        new double[] {1e6, 1, 0.1, 50},
        new double[] {-2, 0.04, 2, 2.01},
        new double[] {0, 1, 1, 4.5},
        new double[] {0, 1, 0.1, 2.01},
        new double[] {0, 1, 1.3, 1e4});
  }
}
