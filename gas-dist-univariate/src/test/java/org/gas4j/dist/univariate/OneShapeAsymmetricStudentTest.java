package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class OneShapeAsymmetricStudentTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new OneShapeAsymmetricStudent();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {0.3, 1.7, 0.35, 6},
        new double[] {1e6, 1, 0.01, 50},
        new double[] {-2, 0.04, 0.99, 2.01});
  }
}
