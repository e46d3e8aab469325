package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class NegativeBinomialTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new NegativeBinomial();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {3.2, 0.4},
        new double[] {60, 0.05},
        new double[] {0.05, 20},
        new double[] {5, 1e-10},
        new double[] {30, 1e-8},
        new double[] {400, 1.5},
        new double[] {1e6, 1e-5},
        new double[] {1e6, 1e-10});
  }
}
