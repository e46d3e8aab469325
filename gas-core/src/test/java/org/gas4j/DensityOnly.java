package org.gas4j;

import java.util.List;
import java.util.Optional;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;
import org.gas4j.api.UnivariateDistribution;

/** A built-in law with all but its log density hidden, under the name "bare". */
class DensityOnly implements UnivariateDistribution {
  final UnivariateDistribution law;

  DensityOnly(String name) {
    law = (UnivariateDistribution) Fixtures.GAS.law(name).distribution();
  }

  Gas install() {
    return Gas.of(Fixtures.GAS.plugins().with(this));
  }

  @Override
  public String name() {
    return "bare";
  }

  @Override
  public List<Parameter> parameters() {
    return law.parameters();
  }

  @Override
  public Support support() {
    return law.support();
  }

  @Override
  public Optional<String> violation(double[] theta) {
    return law.violation(theta);
  }

  @Override
  public double logDensity(double y, double[] theta) {
    return law.logDensity(y, theta);
  }
}
