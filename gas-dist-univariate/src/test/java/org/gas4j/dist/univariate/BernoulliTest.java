package org.gas4j.dist.univariate;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class BernoulliTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Bernoulli();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(new double[] {0.3}, new double[] {0.96}, new double[] {0.002});
  }
}
