package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gas4j.api.Kernel;
import org.gas4j.api.ScalarLink;
import org.gas4j.testkit.Averages.Estimate;

/** Holds a multivariate law's score, information, moments and start to its own draws. */
final class SimulationChecks {
  private SimulationChecks() {}

  static void repeats(VectorMember member) {
    assertArrayEquals(
        member.draws(20).toArray(), member.draws(20).toArray(), member + ": draws from one seed");
  }

  static void links(VectorMember member) {
    double[] back = member.natural(member.point);
    for (int i = 0; i < back.length; i++) {
      member.close(
          member.theta[i],
          back[i],
          1e-9 * (1 + Math.abs(member.theta[i])),
          member.label(i) + " after unmap and map");
    }
  }

  static void scoreMoments(VectorMember member) {
    int size = member.size();
    Kernel kernel = member.fullKernel();
    Averages scores = new Averages(size);
    double[] score = new double[size];
    member
        .draws(VectorMember.DRAWS)
        .forEach(
            y -> {
              kernel.evaluate(y, member.point, score);
              scores.add(score, 1);
            });
    for (int i = 0; i < size; i++) {
      Estimate mean = scores.mean(i);
      member.close(0, mean.value(), mean.tolerance(), "the mean score of " + member.label(i));
    }
    if (Overrides.has(kernel, "information")) {
      member.masks().forEach(wanted -> information(member, wanted, scores));
    }
  }

  private static void information(VectorMember member, boolean[] wanted, Averages scores) {
    int size = member.size();
    double[] information = Specimen.blank(size * size);
    member.kernel(wanted).information(member.point, information);
    int[] indices = DerivativeChecks.indices(wanted).toArray();
    for (int i : indices) {
      for (int j : indices) {
        near(
            member,
            scores.product(i, j),
            information[i * size + j],
            "the information of " + member.label(i) + " and " + member.label(j));
      }
    }
  }

  static void mean(VectorMember member) {
    double[] mean = member.law.mean(member.dimension, member.theta);
    Averages deviations = deviations(member, mean);
    for (int i = 0; i < member.dimension; i++) {
      Estimate bias = deviations.mean(i);
      member.close(mean[i] + bias.value(), mean[i], bias.tolerance(), "the mean of y" + (i + 1));
    }
  }

  static void covariance(VectorMember member) {
    int dimension = member.dimension;
    Averages raw = deviations(member, new double[dimension]);
    Averages deviations =
        deviations(
            member, IntStream.range(0, dimension).mapToDouble(i -> raw.mean(i).value()).toArray());
    double[][] covariance = member.law.covariance(dimension, member.theta);
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        near(
            member,
            deviations.product(i, j),
            covariance[i][j],
            "the covariance of y" + (i + 1) + " and y" + (j + 1));
      }
    }
  }

  private static Averages deviations(VectorMember member, double[] centre) {
    Averages averages = new Averages(member.dimension);
    member
        .draws(VectorMember.DRAWS)
        .forEach(
            y -> {
              Arrays.setAll(y, i -> y[i] - centre[i]);
              averages.add(y, 1);
            });
    return averages;
  }

  static void start(VectorMember member) {
    List<double[]> sample = member.draws(2_000).toList();
    double[] start =
        member.law.start(sample.toArray(double[][]::new), VectorMember.columns(member.dimension));
    String what = member + ": the start " + Arrays.toString(start);
    assertEquals(member.size(), start.length, what + " must have a value for each element");
    assertTrue(member.exists(start), what + " must be in range and break no rule");
    for (int i = 0; i < start.length; i++) {
      assertTrue(
          !(member.parameter(i).link() instanceof ScalarLink link)
              || (start[i] > link.lower() && start[i] < link.upper()),
          what + " must be within reach of the link of " + member.label(i));
    }
    assertTrue(
        sample.stream().allMatch(y -> Double.isFinite(member.logDensity(y, start))),
        what + " must give its sample a finite likelihood");
  }

  private static void near(VectorMember member, Estimate expected, double actual, String what) {
    member.close(expected.value(), actual, expected.tolerance(), what);
  }
}
