package org.gas4j.testkit;

import java.util.Arrays;
import java.util.List;
import org.gas4j.api.Kernel;
import org.gas4j.api.UnivariateDistribution;

/** A univariate law at one parameter point, with what the checks work out from its log density. */
final class Member extends Specimen {
  /** Levels in both tails and the body, unround so as to miss a kink at the median. */
  static final double[] LEVELS = {0.0013, 0.0213, 0.171, 0.413, 0.627, 0.883, 0.9971};

  final UnivariateDistribution law;
  final Grid grid;

  /** Observations at which to compare functions of y. */
  final double[] probes;

  Member(UnivariateDistribution law, double[] theta) {
    super(law, theta, parameter -> List.of(""));
    this.law = law;
    grid = Grid.of(y -> law.logDensity(y, this.theta), law.support());
    probes = Arrays.stream(LEVELS).map(grid::quantile).distinct().toArray();
  }

  @Override
  List<double[]> rows() {
    return Arrays.stream(probes).mapToObj(y -> new double[] {y}).toList();
  }

  @Override
  double logDensity(double[] y, double[] natural) {
    return law.logDensity(y[0], natural);
  }

  @Override
  Kernel kernel(boolean[] wanted) {
    return law.kernel(wanted.clone());
  }

  @Override
  double tolerance() {
    return 1e-6;
  }

  /** Returns the derivative of a natural parameter in its kernel coordinate. */
  double slope(int index) {
    return isMapped(index) ? theta[index] : 1;
  }
}
