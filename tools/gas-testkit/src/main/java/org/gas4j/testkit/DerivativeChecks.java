package org.gas4j.testkit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gas4j.api.Kernel;

/** Holds scores and Hessians to differences, and information to the covariance of the score. */
final class DerivativeChecks {
  /** For a covariance of differenced scores, which are coarse beside a kink. */
  private static final double NUMERICAL_TOLERANCE = 1e-4;

  private DerivativeChecks() {}

  static void score(Member member) {
    for (int i = 0; i < member.size(); i++) {
      for (double[] y : member.rows()) {
        scoreAt(member, y, i, ownScore(member, y[0])[i], "");
      }
    }
    double[][] moments = scoreMoments(member);
    for (int i = 0; i < member.size(); i++) {
      member.close(
          0,
          moments[i][member.size()],
          member.tolerance() * Math.sqrt(moments[i][i]),
          "the mean score of " + member.label(i));
    }
  }

  static void information(Member member) {
    double[][] expected = scoreMoments(member);
    double[][] information = member.law.information(member.theta);
    for (int i = 0; i < member.size(); i++) {
      for (int j = 0; j < member.size(); j++) {
        informationAt(
            member, expected, i, j, information[i][j] * member.slope(i) * member.slope(j), "");
      }
    }
  }

  static void kernelScore(Specimen member) {
    for (boolean[] wanted : member.masks()) {
      Kernel kernel = member.kernel(wanted);
      for (double[] y : member.rows()) {
        double[] score = Specimen.blank(member.size());
        densityAt(member, y, kernel.evaluate(y, member.point, score), when(wanted));
        indices(wanted).forEach(i -> scoreAt(member, y, i, score[i], when(wanted)));
      }
    }
  }

  static void kernelHessian(Specimen member) {
    Overrides.assume(member.fullKernel(), "differentiate");
    int size = member.size();
    for (double[] y : member.rows()) {
      double[][] hessian = hessian(member, y);
      double[] evaluated = new double[size];
      member.fullKernel().evaluate(y, member.point, evaluated);
      for (boolean[] wanted : member.masks()) {
        // Unequal weights of both signs, so that two errors cannot cancel.
        double[] direction = new double[size];
        indices(wanted)
            .forEach(j -> direction[j] = Math.cos(1 + 2 * j) * member.differences().step(j));
        double[] score = Specimen.blank(size);
        double[] product = Specimen.blank(size);
        Kernel kernel = member.kernel(wanted);
        densityAt(
            member,
            y,
            kernel.differentiate(y, member.point, direction, score, product),
            when(wanted));
        for (int i = 0; i < size; i++) {
          scoreAt(member, y, i, score[i], " from differentiate" + when(wanted));
          member.close(
              evaluated[i],
              score[i],
              1e-4 * member.tolerance() * (member.differences().unit(i) + Math.abs(evaluated[i])),
              "beside evaluate, the score of " + member.label(i) + " from differentiate");
          double expected = 0;
          double magnitude = 0;
          for (int j = 0; j < size; j++) {
            double usual = member.differences().unit(i) * member.differences().unit(j);
            expected += hessian[i][j] * direction[j];
            magnitude += (usual + Math.abs(hessian[i][j])) * Math.abs(direction[j]);
          }
          member.close(
              expected,
              product[i],
              member.tolerance() * (magnitude + 1e-4 * member.differences().unit(i)),
              "the Hessian product for "
                  + member.label(i)
                  + " at "
                  + Arrays.toString(y)
                  + when(wanted));
        }
      }
    }
  }

  static void kernelInformation(Member member) {
    Overrides.assume(member.fullKernel(), "information");
    int size = member.size();
    double[][] expected = scoreMoments(member);
    for (boolean[] wanted : member.masks()) {
      double[] information = Specimen.blank(size * size);
      member.kernel(wanted).information(member.point, information);
      indices(wanted)
          .forEach(
              i ->
                  indices(wanted)
                      .forEach(
                          j ->
                              informationAt(
                                  member,
                                  expected,
                                  i,
                                  j,
                                  information[i * size + j],
                                  when(wanted))));
    }
  }

  static IntStream indices(boolean[] wanted) {
    return IntStream.range(0, wanted.length).filter(i -> wanted[i]);
  }

  private static String when(boolean[] wanted) {
    return " with wanted " + Arrays.toString(wanted);
  }

  private static void densityAt(Specimen member, double[] y, double actual, String context) {
    double expected = member.logDensity(y, member.theta);
    member.close(
        expected,
        actual,
        1e-3 * member.tolerance() * (1 + Math.abs(expected)),
        "the log density at " + Arrays.toString(y) + context);
  }

  private static void scoreAt(Specimen member, double[] y, int i, double actual, String context) {
    Differences differences = member.differences();
    double expected = differences.score(y, i);
    member.close(
        expected,
        actual,
        member.tolerance() * (differences.unit(i) + Math.abs(expected)) + differences.noise(i),
        "the score of "
            + member.label(i)
            + " in kernel coordinates at "
            + Arrays.toString(y)
            + context);
  }

  private static void informationAt(
      Member member, double[][] expected, int i, int j, double actual, String context) {
    double tolerance =
        Overrides.has(member.law, "score") ? member.tolerance() : NUMERICAL_TOLERANCE;
    member.close(
        expected[i][j],
        actual,
        tolerance * Math.sqrt(expected[i][i] * expected[j][j]),
        "the information of "
            + member.label(i)
            + " and "
            + member.label(j)
            + " in kernel coordinates"
            + context);
  }

  private static double[][] hessian(Specimen member, double[] y) {
    Kernel kernel = member.fullKernel();
    double[] score = new double[member.size()];
    double[][] hessian = new double[score.length][score.length];
    for (int i = 0; i < score.length; i++) {
      int row = i;
      Arrays.setAll(
          hessian[i],
          j ->
              member
                  .differences()
                  .derivative(
                      point -> {
                        kernel.evaluate(y, point, score);
                        return score[row];
                      },
                      j));
    }
    return hessian;
  }

  /** Returns the score's second moments, with its mean as a further column. */
  private static double[][] scoreMoments(Member member) {
    int size = member.size();
    boolean analytic = Overrides.has(member.law, "score");
    double[][] moments = new double[size][size + 1];
    for (Grid.Node node : member.grid.nodes()) {
      double[] score =
          analytic
              ? ownScore(member, node.y())
              : IntStream.range(0, size)
                  .mapToDouble(i -> member.differences().localScore(new double[] {node.y()}, i))
                  .toArray();
      for (int i = 0; i < size; i++) {
        moments[i][size] += node.weight() * score[i];
        for (int j = 0; j < size; j++) {
          moments[i][j] += node.weight() * score[i] * score[j];
        }
      }
    }
    return moments;
  }

  /** Returns the law's own score, in kernel coordinates. */
  private static double[] ownScore(Member member, double y) {
    double[] natural = member.law.score(y, member.theta);
    return IntStream.range(0, member.size())
        .mapToDouble(i -> natural[i] * member.slope(i))
        .toArray();
  }
}
