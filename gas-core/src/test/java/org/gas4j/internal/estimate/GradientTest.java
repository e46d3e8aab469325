package org.gas4j.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.Fixtures.GAS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gas4j.Fixtures;
import org.gas4j.Law;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.filter.Terms;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Rows;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The exact gradient, through the search's coordinates, against differences of the likelihood. */
class GradientTest {
  private static final int LENGTH = 40;
  private static final List<Integer> ONE = List.of(1);
  private static final double[] EXPONENTS = {0, 0.5, 1};

  private static Terms plain(List<String> varying, double exponent, boolean full) {
    return new Terms(varying, Map.of(), exponent, full, false, ONE, ONE, Map.of(), false, false);
  }

  @TestFactory
  Stream<DynamicTest> everyLawAndScaling() {
    List<DynamicTest> tests = new ArrayList<>();
    Fixtures.reference("filters.json")
        .filter(c -> c.get("scaling").asText().equals("identity") && c.get("a").size() < 12)
        .forEach(
            c -> {
              Law law = GAS.law(c.get("distribution").asText());
              int width = Math.max(1, c.get("y").get(0).size());
              double[] level = Fixtures.numbers(c.get("kappa"));
              Arrays.setAll(level, i -> level[i] / (1 - c.get("b").get(i).asDouble()));
              List<String> labels = law.parameters().stream().map(Parameter::label).toList();
              List<Terms> models = new ArrayList<>();
              for (double exponent : EXPONENTS) {
                models.add(plain(labels, exponent, false));
                labels.forEach(label -> models.add(plain(List.of(label), exponent, false)));
              }
              models.add(plain(labels.subList(0, 1), 0.5, true));
              models.add(plain(labels.subList(0, 1), 1, true));
              for (Terms terms : models) {
                tests.add(
                    DynamicTest.dynamicTest(
                        law + " " + terms, () -> check(law, width, terms, level)));
              }
            });
    return tests.stream();
  }

  @Test
  void replacedLinks() {
    Map<String, ScalarLink> links =
        Map.of(
            "location",
            ScalarLink.logistic(-3, 4),
            "scale",
            ScalarLink.identity(),
            "shape",
            ScalarLink.exp(2));
    for (double exponent : EXPONENTS) {
      for (List<String> varying :
          List.of(List.of("scale"), List.of("location", "scale", "shape"))) {
        Terms terms =
            new Terms(varying, links, exponent, false, false, ONE, ONE, Map.of(), false, false);
        check(GAS.law("std"), 1, terms, Fixtures.of(0.1, 1.5, 1.2));
      }
    }
  }

  @Test
  void lagsRegressorsAndLeverage() {
    Map<String, List<String>> regressors =
        Map.of("location", List.of("x"), "scale", List.of("z", "x"), "shape", List.of("z"));
    for (double exponent : EXPONENTS) {
      for (boolean joint : new boolean[] {false, true}) {
        for (List<String> varying : List.of(List.of("scale"), List.of("location", "scale"))) {
          Terms terms =
              new Terms(
                  varying,
                  Map.of(),
                  exponent,
                  joint,
                  joint,
                  List.of(1, 3),
                  List.of(1, 2, 5),
                  regressors,
                  joint,
                  true);
          check(GAS.law("sstd"), 1, terms, Fixtures.of(0.1, 0.3, -0.5, -2));
          check(GAS.law("mvt"), 2, terms, Fixtures.of(0.1, -0.2, 0.3, 0, 1.2, -2));
        }
        Terms sparse =
            new Terms(
                List.of("scale"),
                Map.of(),
                exponent,
                false,
                false,
                List.of(2),
                List.of(),
                regressors,
                joint,
                false);
        check(GAS.law("std"), 1, sparse, Fixtures.of(0.1, 0.3, -2));
      }
    }
  }

  private static GasProblem problem(Structure structure, double[] level) {
    Family family = structure.family();
    Random random = new Random(3);
    int width = family.dimension();
    double[] values = new double[LENGTH * width];
    double[] y = new double[width];
    for (int t = 0; t < LENGTH; t++) {
      family.sample(random, structure.links().map(level), y);
      System.arraycopy(y, 0, values, t * width, width);
    }
    values[7 * width] = Double.NaN;
    int regressors = structure.regressors().size();
    double[] x = random.doubles((long) LENGTH * regressors).toArray();
    Arrays.fill(x, 7 * regressors, 8 * regressors, Double.NaN);
    Sample sample =
        new Sample("y", Rows.wrap(values, LENGTH, width), Rows.wrap(x, LENGTH, regressors));
    double[] free = new double[structure.names().size()];
    Arrays.fill(free, Double.NaN);
    return new GasProblem(new Coordinates(structure, free, sample.regressorMeans()), sample);
  }

  private static double[] point(GasProblem problem, double[] level) {
    Structure structure = problem.coordinates.structure;
    double[] features = Arrays.copyOf(level, structure.names().size());
    for (int i = level.length; i < features.length; i++) {
      features[i] = (structure.terms().exponent() > 0 ? 0.002 : 0.01) * (1 + 0.3 * Math.sin(i));
    }
    for (int k = 0; k < structure.blocks().size() && structure.arLags().length > 0; k++) {
      features[problem.coordinates.persistence(k)] = 0.8;
    }
    return problem.coordinates.start(features);
  }

  private static void check(Law law, int width, Terms terms, double[] level) {
    Law laidOut = law.over(List.of("a", "b", "c").subList(0, width));
    GasProblem problem =
        problem(new Structure(new Family(laidOut.distribution(), laidOut.columns()), terms), level);
    double[] point = point(problem, level);
    double[] gradient = new double[point.length];
    assertThat(problem.value(point, gradient))
        .as("%s %s", law, terms)
        .isFinite()
        .isCloseTo(problem.value(point), within(1e-10));
    for (int j = 0; j < point.length; j++) {
      double step = 1e-6;
      double[] moved = point.clone();
      moved[j] += step;
      double up = problem.value(moved);
      moved[j] -= 2 * step;
      double difference = (up - problem.value(moved)) / (2 * step);
      assertThat(gradient[j])
          .as("%s %s, coordinate %d", law, terms, j)
          .isCloseTo(difference, within(1e-6 * Math.max(1, Math.abs(difference))));
    }
  }

  @Test
  void growthRateIsThatOfTwoFiltersStartedApart() {
    double[] level = {0.3, 0.5, -2};
    Family family = new Family(GAS.law("std").distribution(), List.of("y"));
    for (double exponent : EXPONENTS) {
      GasProblem problem =
          problem(new Structure(family, plain(List.of("scale"), exponent, false)), level);
      double[] point = problem.coordinates.start(Fixtures.of(0.3, 0.5, -2, 0.1, 0.97));
      Dynamics dynamics = problem.coordinates.dynamics(point);
      double gap =
          (end(dynamics, problem.sample, 1e-5) - end(dynamics, problem.sample, -1e-5)) / 2e-5;
      // The backward pass starts one step short of the forward one.
      assertThat(problem.growthRate(point))
          .isCloseTo(Math.log(Math.abs(gap)) / LENGTH, within(0.01))
          .isLessThan(-0.03);
    }
  }

  private static double end(Dynamics dynamics, Sample sample, double shift) {
    Recursion recursion = new Recursion(dynamics);
    double[] memory = recursion.memory();
    memory[0] += shift;
    recursion.restore(memory);
    double[] y = new double[1];
    for (int t = 0; t < LENGTH; t++) {
      recursion.predict(new double[0]);
      if (sample.y().read(t, y)) {
        recursion.observe(y);
      } else {
        recursion.skip();
      }
    }
    return recursion.state()[1];
  }
}
