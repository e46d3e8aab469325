package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gas4j.api.Kernel;

/** Checks what a kernel's caches and loops do away from the usual path. */
final class KernelChecks {
  private static final double[] ABSURD = {
    Double.MIN_VALUE,
    1e-300,
    1e-17,
    0.9999999999999999,
    2.0000000000000004,
    30,
    100,
    700,
    800,
    1e18,
    1e300
  };

  private KernelChecks() {}

  /** Visits points that differ in one coordinate, then in all, and compares with new kernels. */
  static void forgetsOtherPoints(Specimen member, List<? extends Specimen> all) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < member.size(); i++) {
      points.add(member.differences().moved(i, member.differences().step(i)));
      points.add(member.point);
    }
    all.stream()
        .filter(other -> other.size() == member.size())
        .forEach(other -> points.add(other.point));
    for (boolean[] wanted : member.masks()) {
      Kernel used = member.kernel(wanted);
      for (int t = 0; t < points.size(); t++) {
        double[] y = member.rows().get(t % member.rows().size());
        assertEquals(
            outputs(member.kernel(wanted), wanted, y, points.get(t)),
            outputs(used, wanted, y, points.get(t)),
            member
                + ": a used kernel must agree with a new one at "
                + Arrays.toString(points.get(t)));
      }
    }
  }

  /** An optimiser tries such points; a kernel must return, and be unharmed afterwards. */
  static void survivesAbsurdPoints(Specimen member) {
    List<boolean[]> masks = member.masks();
    boolean[] all = masks.get(masks.size() - 1);
    double[] y = member.rows().get(0);
    Kernel kernel = member.fullKernel();
    List<Double> before = outputs(kernel, all, y, member.point);
    for (boolean[] changed : masks) {
      for (double value :
          Arrays.stream(ABSURD)
              .flatMap(size -> Arrays.stream(new double[] {size, -size}))
              .toArray()) {
        double[] point = member.point.clone();
        DerivativeChecks.indices(changed)
            .filter(i -> member.isMapped(i) || member.parameter(i).range().contains(value))
            .forEach(i -> point[i] = value);
        double logDensity = outputs(kernel, all, y, point).get(0);
        double greatest = member.support().isDiscrete() ? 1e-9 : Double.MAX_VALUE;
        assertFalse(
            logDensity > greatest,
            member
                + ": the log density of "
                + Arrays.toString(y)
                + " at "
                + Arrays.toString(point)
                + " is "
                + logDensity);
      }
    }
    assertEquals(
        before, outputs(kernel, all, y, member.point), member + ": results after absurd points");
  }

  /** Returns all that the kernel promises to write, starting with the log density. */
  private static List<Double> outputs(Kernel kernel, boolean[] wanted, double[] y, double[] point) {
    int size = point.length;
    List<Double> outputs = new ArrayList<>();
    double[] score = new double[size];
    outputs.add(kernel.evaluate(y, point, score));
    DerivativeChecks.indices(wanted).forEach(i -> outputs.add(score[i]));
    if (Overrides.has(kernel, "information")) {
      double[] information = new double[size * size];
      kernel.information(point, information);
      DerivativeChecks.indices(wanted)
          .forEach(
              i ->
                  DerivativeChecks.indices(wanted)
                      .forEach(j -> outputs.add(information[i * size + j])));
    }
    if (Overrides.has(kernel, "differentiate")) {
      double[] direction = new double[size];
      double[] product = new double[size];
      DerivativeChecks.indices(wanted).forEach(i -> direction[i] = 1);
      outputs.add(kernel.differentiate(y, point, direction, score, product));
      Stream.of(score, product).flatMapToDouble(Arrays::stream).forEach(outputs::add);
    }
    return outputs;
  }
}
