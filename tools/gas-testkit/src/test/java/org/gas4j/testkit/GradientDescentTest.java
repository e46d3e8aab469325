package org.gas4j.testkit;

import org.gas4j.api.Optimizer;

class GradientDescentTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new GradientDescent();
  }
}
