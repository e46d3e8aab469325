package com.example.logistic;

import java.util.List;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.testkit.UnivariateDistributionContract;

class LogisticTest extends UnivariateDistributionContract {
  @Override
  protected UnivariateDistribution distribution() {
    return new Logistic();
  }

  @Override
  protected List<double[]> parameterPoints() {
    return List.of(new double[] {0, 1}, new double[] {-3, 0.2});
  }
}
