package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gas4j.api.Kernel;
import org.gas4j.api.UnivariateDistribution;

/** A law at one parameter point, with what the checks work out from its log density. */
final class Member {
  /** Levels in both tails and the body, unround so as to miss a kink at the median. */
  static final double[] LEVELS = {0.0013, 0.0213, 0.171, 0.413, 0.627, 0.883, 0.9971};

  final UnivariateDistribution law;
  final double[] theta;

  /** The parameters in kernel coordinates. */
  final double[] point;

  final Grid grid;

  /** Observations at which to compare functions of y. */
  final double[] probes;

  final Differences differences;

  Member(UnivariateDistribution law, double[] theta) {
    this.law = law;
    this.theta = theta.clone();
    assertEquals(law.parameters().size(), theta.length, this + ": number of parameters");
    assertTrue(exists(theta), this + ": the parameters must be in range and break no rule");
    point =
        IntStream.range(0, theta.length)
            .mapToDouble(i -> isLogarithmic(i) ? Math.log(theta[i]) : theta[i])
            .toArray();
    grid = Grid.of(y -> law.logDensity(y, this.theta), law.support());
    probes = Arrays.stream(LEVELS).map(grid::quantile).distinct().toArray();
    differences = new Differences(this);
  }

  int size() {
    return theta.length;
  }

  boolean isLogarithmic(int index) {
    return law.parameters().get(index).isLogarithmic();
  }

  /** Returns the derivative of a natural parameter in its kernel coordinate. */
  double slope(int index) {
    return isLogarithmic(index) ? theta[index] : 1;
  }

  /** Returns the natural parameters at a point in kernel coordinates. */
  double[] natural(double[] coordinates) {
    return IntStream.range(0, size())
        .mapToDouble(i -> isLogarithmic(i) ? Math.exp(coordinates[i]) : coordinates[i])
        .toArray();
  }

  /** Returns whether the law exists at these natural parameters. */
  boolean exists(double[] natural) {
    return IntStream.range(0, size())
            .allMatch(i -> law.parameters().get(i).range().contains(natural[i]))
        && law.violation(natural).isEmpty();
  }

  /** Returns every choice of wanted coordinates, from none to all. */
  List<boolean[]> masks() {
    List<boolean[]> masks = new ArrayList<>();
    for (int bits = 0; bits < 1 << size(); bits++) {
      boolean[] wanted = new boolean[size()];
      for (int i = 0; i < size(); i++) {
        wanted[i] = (bits >> i & 1) == 1;
      }
      masks.add(wanted);
    }
    return masks;
  }

  Kernel fullKernel() {
    boolean[] wanted = new boolean[size()];
    Arrays.fill(wanted, true);
    return law.kernel(wanted);
  }

  /** Returns an output array that shows which entries were not written. */
  static double[] blank(int length) {
    double[] output = new double[length];
    Arrays.fill(output, Double.NaN);
    return output;
  }

  String label(int index) {
    return law.parameters().get(index).label();
  }

  /** Asserts closeness; NaN is close to nothing. */
  void close(double expected, double actual, double tolerance, String what) {
    assertTrue(
        Math.abs(expected - actual) <= tolerance,
        () ->
            this
                + ": "
                + what
                + " is "
                + actual
                + ", but should be "
                + expected
                + " ± "
                + tolerance);
  }

  @Override
  public String toString() {
    return law.name() + Arrays.toString(theta);
  }
}
