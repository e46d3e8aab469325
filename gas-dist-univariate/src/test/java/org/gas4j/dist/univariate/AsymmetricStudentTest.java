package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class AsymmetricStudentTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new AsymmetricStudent();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {0.3, 1.7, 0.35, 5.5, 9},
        new double[] {1e6, 1, 0.01, 50, 2.01},
        new double[] {-2, 0.04, 0.99, 2.01, 1e4},
        new double[] {0, 1, 0.5, 3, 1},
        new double[] {0, 1, 0.3, 3, 0.8});
  }
}
