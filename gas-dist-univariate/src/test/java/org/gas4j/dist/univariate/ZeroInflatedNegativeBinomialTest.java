package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class ZeroInflatedNegativeBinomialTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new ZeroInflatedNegativeBinomial();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(
        new double[] {2.5, 0.6, 0.3},
        new double[] {0.05, 8, 0.9},
        new double[] {400, 0.001, 0.02},
        new double[] {5, 1e-3, 1e-4});
  }
}
