package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class GeneralisedErrorTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new GeneralisedError();
  }

  @Override
  protected List<double[]> parameterPoints() {
    // Shapes below 1 defeat the contract's quadrature; EdgeCasesTest has their information.
    return List.of(
        new double[] {0.3, 1.7, 1.4},
        new double[] {1e6, 1, 2},
        new double[] {-2, 0.04, 1.2},
        new double[] {0.3, 1.7, 1},
        new double[] {0, 1, 10});
  }
}
