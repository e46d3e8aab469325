package org.gas4j.backtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.gas4j.Coefficient;
import org.gas4j.StandardErrors;
import org.gas4j.internal.search.Climber;
import org.gas4j.internal.search.Covariance;
import org.gas4j.internal.search.Peak;
import org.gas4j.internal.util.Text;
import org.jspecify.annotations.Nullable;

/** One maximisation in a baseline's fit: a GARCH model, or the correlations of a DCC model. */
final class Stage {
  private static final double[] NEWS = {0.01, 0.05, 0.15};
  private static final double[] SUMS = {0.99, 0.93, 0.6};

  final List<String> names;
  final double[] values;
  final Peak peak;
  private final Supplier<BaselineProblem> problems;

  /** Searches, from a similar window's result where that is safe. */
  Stage(
      List<String> names,
      Supplier<BaselineProblem> problems,
      Climber climber,
      @Nullable Stage previous) {
    this.names = names;
    this.problems = problems;
    BaselineProblem problem = problems.get();
    Peak warm =
        previous == null
            ? null
            : climber.warm(problem, previous.peak.point(), previous.peak.curvature());
    boolean trusted = previous != null && warm != null && isClear(previous.peak) && isClear(warm);
    peak = trusted && warm != null ? warm : cold(problem, climber, warm);
    values = problem.coefficients(peak.point());
  }

  private static boolean isClear(Peak peak) {
    return peak.converged() && peak.onBound().isEmpty();
  }

  private static Peak cold(BaselineProblem problem, Climber climber, @Nullable Peak known) {
    Map<Double, double[]> starts = new TreeMap<>();
    for (double sum : SUMS) {
      DoubleStream.of(NEWS)
          .mapToObj(news -> problem.start(news, sum))
          .map(point -> Map.entry(problem.value(point), point))
          .min(Map.Entry.comparingByKey())
          .ifPresent(best -> starts.put(best.getKey(), best.getValue()));
    }
    List<Peak> peaks = new ArrayList<>(known == null ? List.of() : List.of(known));
    for (double[] start : starts.values()) {
      Peak found = climber.cold(problem, start, problem.curvature(start));
      peaks.add(found);
      if (isClear(found) && problem.coefficients(found.point())[1] > 0.8) {
        break; // The usual peak; one with a short memory or on a bound may have a rival.
      }
    }
    return peaks.stream()
        .max(Comparator.comparingDouble(peak -> peak.logLikelihood() + (peak.converged() ? 1 : 0)))
        .orElseThrow();
  }

  /** Returns the coordinates on a bound, each with what that means. */
  private Map<Integer, String> bounds() {
    Map<Integer, String> bounds = new TreeMap<>();
    for (int j : peak.onBound()) {
      String what = j == 1 ? names.get(0) + " + " + names.get(1) : names.get(coefficientOf(j));
      double value = j == 1 ? values[0] + values[1] : values[coefficientOf(j)];
      bounds.put(
          j, what + " is on its bound at " + Text.rounded(j < 2 ? Math.rint(value) : value, 4));
    }
    return bounds;
  }

  /** Returns the coefficient that loses its standard error when a coordinate is held. */
  private int coefficientOf(int coordinate) {
    return coordinate == 0 && values[0] > values[1] ? 1 : coordinate;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(peak.warnings());
    warnings.addAll(bounds().values());
    return warnings;
  }

  /**
   * Returns the coefficients in the order of {@link #names}, each with a note unless it has its
   * own.
   */
  List<Coefficient> coefficients(StandardErrors errors, String note) {
    Map<Integer, String> gaps = new TreeMap<>();
    DMatrixRMaj matrix = new DMatrixRMaj(values.length, values.length);
    if (errors == StandardErrors.NONE || !peak.converged()) {
      for (int i = 0; i < values.length; i++) {
        gaps.put(
            i,
            peak.converged() ? "standard errors were not requested" : "the fit did not converge");
      }
    } else {
      BaselineProblem problem = problems.get();
      Covariance covariance = new Covariance(problem, peak, bounds());
      covariance.gaps().forEach((j, reason) -> gaps.put(coefficientOf(j), reason));
      matrix =
          errors == StandardErrors.SANDWICH
              ? Covariance.transform(covariance.matrix(), problem.outerProducts(peak.point()))
              : covariance.matrix();
      matrix = Covariance.transform(problem.jacobian(peak.point()), matrix);
    }
    List<Coefficient> table = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      double error = gaps.containsKey(i) ? Double.NaN : Math.sqrt(matrix.get(i, i));
      table.add(Coefficient.of(names.get(i), values[i], error, gaps.getOrDefault(i, note)));
    }
    return table;
  }
}
