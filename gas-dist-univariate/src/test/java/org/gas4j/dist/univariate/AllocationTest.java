package org.gas4j.dist.univariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.Stream;
import org.gas4j.api.Kernel;
import org.gas4j.api.UnivariateDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class AllocationTest {
  private static final int STEPS = 2000;

  @TestFactory
  Stream<DynamicTest> kernelsAllocateNothingEvenWhenEveryCoordinateMoves() throws IOException {
    return Laws.cases("/distributions.json").stream()
        .map(figures -> dynamicTest(figures.get("distribution").asText(), () -> check(figures)));
  }

  private static void check(JsonNode figures) {
    UnivariateDistribution law = Laws.named(figures.get("distribution").asText());
    double[] point = Laws.point(law, Laws.theta(law, figures));
    int size = point.length;
    boolean[] wanted = new boolean[size];
    Arrays.fill(wanted, true);
    Kernel kernel = law.kernel(wanted);
    double[] y = {figures.get("y").get(1).asDouble()};
    double[] score = new double[size];
    double[] output = new double[size * size];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    // The first half loads classes.
    for (int t = -STEPS; t < STEPS; t++) {
      if (t == 0) {
        before = threads.getCurrentThreadAllocatedBytes();
      }
      for (int i = 0; i < size; i++) {
        point[i] += 1e-7;
      }
      kernel.evaluate(y, point, score);
      kernel.differentiate(y, point, point, score, output);
      kernel.information(point, output);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(STEPS);
  }
}
