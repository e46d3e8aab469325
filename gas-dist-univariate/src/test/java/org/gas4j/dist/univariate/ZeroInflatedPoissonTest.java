package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class ZeroInflatedPoissonTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new ZeroInflatedPoisson();
  }

  @Override
  protected List<double[]> parameterPoints() {
    // The contract does not find a second peak that is further from zero; see EdgeCasesTest.
    return List.of(
        new double[] {2.5, 0.3},
        new double[] {0.01, 0.9},
        new double[] {400, 0.02},
        new double[] {5, 1e-4});
  }
}
