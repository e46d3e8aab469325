package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.api.Distribution;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.Support;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/** A law of either kind at one parameter point. */
abstract class Specimen {
  private record Group(Parameter parameter, int from, int size) {}

  final double[] theta;

  /** The parameters in kernel coordinates. */
  final double[] point;

  private final Distribution family;
  private final String name;
  private final List<Group> groups = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private @Nullable Differences differences;

  Specimen(Distribution family, double[] theta, Function<Parameter, List<String>> elements) {
    this.family = family;
    this.theta = theta.clone();
    name = family.name() + Arrays.toString(theta).replaceFirst("((?:[^,]*,){8}).*", "$1 ...]");
    for (Parameter parameter : family.parameters()) {
      List<String> names = elements.apply(parameter);
      groups.add(new Group(parameter, labels.size(), names.size()));
      for (String element : names) {
        parameters.add(parameter);
        labels.add(parameter.label() + (element.isEmpty() ? "" : "[" + element + "]"));
      }
    }
    assertEquals(labels.size(), theta.length, name + ": number of parameters");
    assertTrue(exists(theta), name + ": the parameters must be in range and break no rule");
    point = theta.clone();
    for (Group group : groups) {
      if (isMapped(group.parameter)) {
        group.parameter.link().unmap(theta, point, group.from, group.size);
      }
    }
  }

  /** Returns a test for each specimen, which is skipped unless the law overrides the method. */
  static <T extends Specimen> Stream<DynamicTest> tests(
      List<T> specimens, String method, Consumer<? super T> check) {
    return specimens.stream()
        .map(
            specimen ->
                dynamicTest(
                    specimen.toString(),
                    () -> {
                      Overrides.assume(((Specimen) specimen).family, method);
                      check.accept(specimen);
                    }));
  }

  /** Returns the observations at which to compare functions of y. */
  abstract List<double[]> rows();

  abstract double logDensity(double[] y, double[] natural);

  abstract Kernel kernel(boolean[] wanted);

  /** Returns the relative error allowed in a derivative. */
  abstract double tolerance();

  final Differences differences() {
    if (differences == null) {
      differences = new Differences(this);
    }
    return differences;
  }

  final int size() {
    return theta.length;
  }

  final Support support() {
    return family.support();
  }

  final Parameter parameter(int index) {
    return parameters.get(index);
  }

  final String label(int index) {
    return labels.get(index);
  }

  /** Returns whether a kernel coordinate is the link's state, not the natural value. */
  final boolean isMapped(int index) {
    return isMapped(parameter(index));
  }

  private static boolean isMapped(Parameter parameter) {
    return parameter.isLogarithmic() || !(parameter.link() instanceof ScalarLink);
  }

  /** Returns the natural parameters at a point in kernel coordinates. */
  final double[] natural(double[] coordinates) {
    double[] natural = coordinates.clone();
    for (Group group : groups) {
      if (isMapped(group.parameter)) {
        group.parameter.link().map(coordinates, natural, group.from, group.size);
      }
    }
    return natural;
  }

  /** Returns whether the law exists at these natural parameters. */
  final boolean exists(double[] natural) {
    return IntStream.range(0, size()).allMatch(i -> parameter(i).range().contains(natural[i]))
        && family.violation(natural).isEmpty();
  }

  /** Returns every choice of wanted groups, from none to all. */
  final List<boolean[]> masks() {
    List<boolean[]> masks = new ArrayList<>();
    for (int bits = 0; bits < 1 << groups.size(); bits++) {
      boolean[] wanted = new boolean[size()];
      for (int g = 0; g < groups.size(); g++) {
        Group group = groups.get(g);
        Arrays.fill(wanted, group.from, group.from + group.size, (bits >> g & 1) == 1);
      }
      masks.add(wanted);
    }
    return masks;
  }

  final Kernel fullKernel() {
    boolean[] wanted = new boolean[size()];
    Arrays.fill(wanted, true);
    return kernel(wanted);
  }

  /** Returns an output array that shows which entries were not written. */
  static double[] blank(int length) {
    double[] output = new double[length];
    Arrays.fill(output, Double.NaN);
    return output;
  }

  /** Asserts closeness; NaN is close to nothing. */
  final void close(double expected, double actual, double tolerance, String what) {
    assertTrue(
        Math.abs(expected - actual) <= tolerance,
        () ->
            name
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
  public final String toString() {
    return name;
  }
}
