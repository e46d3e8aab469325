package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.api.Kernel;
import org.gas4j.api.MultivariateDistribution;

/** A multivariate law at one parameter point. */
final class VectorMember extends Specimen {
  static final int DRAWS = 200_000;
  private static final int PROBES = 5;

  final MultivariateDistribution law;
  final int dimension;
  private final List<double[]> probes;

  VectorMember(MultivariateDistribution law, int dimension, double[] theta) {
    super(law, theta, parameter -> law.elements(parameter, columns(dimension)));
    this.law = law;
    this.dimension = dimension;
    probes = draws(PROBES).toList();
  }

  static List<String> columns(int dimension) {
    return IntStream.rangeClosed(1, dimension).mapToObj(i -> "y" + i).toList();
  }

  /** Returns the first draws of one seeded stream. */
  Stream<double[]> draws(int count) {
    RandomGenerator random = new SplittableRandom(4);
    return IntStream.range(0, count)
        .mapToObj(
            index -> {
              double[] y = blank(dimension);
              law.sample(random, theta, y);
              assertTrue(
                  admits(y),
                  () -> this + ": the draw " + Arrays.toString(y) + " is outside the support");
              return y;
            });
  }

  boolean admits(double[] y) {
    return Arrays.stream(y).allMatch(support()::contains) && law.rowViolation(y).isEmpty();
  }

  @Override
  List<double[]> rows() {
    return probes;
  }

  @Override
  double logDensity(double[] y, double[] natural) {
    return law.logDensity(y, natural);
  }

  @Override
  Kernel kernel(boolean[] wanted) {
    return law.kernel(dimension, wanted.clone());
  }

  @Override
  double tolerance() {
    return 1e-8;
  }
}
