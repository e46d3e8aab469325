package org.gas4j.bench;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gas4j.Attempt;
import org.gas4j.Coefficient;
import org.gas4j.Fit;
import org.gas4j.Gas;
import org.gas4j.Model;
import org.gas4j.Series;
import org.gas4j.Spec;

/** One true model of the simulation study, and the specification fitted to its draws. */
record Cell(String name, Model truth, Spec spec) {
  static final int LENGTH = 2_000;

  private static final double CRITICAL = 1.959964;
  private static final Map<String, double[]> REGRESSORS =
      Map.of("x", new Random(1).doubles(LENGTH, -1, 1).toArray());

  /**
   * What came of a cell.
   *
   * @param reached the fits that converged at a log-likelihood no lower than the truth's
   * @param silent the fits below the truth's that claimed convergence without a warning
   * @param covered the fewest 95% intervals, of any coefficient, that held the true value
   */
  record Result(
      Cell cell, int replications, int reached, int silent, int covered, String leastCovered) {
    boolean isInside() {
      return reached >= 0.99 * replications && covered >= 0.9 * replications;
    }
  }

  private record Outcome(boolean reached, boolean silent, List<String> covered) {}

  Result run(Gas gas, int replications) {
    List<Series> samples = IntStream.range(0, replications).mapToObj(this::draw).toList();
    List<Outcome> outcomes =
        gas.each(samples, data -> judge(gas.fit(spec, data))).stream()
            .filter(attempt -> attempt.failure().isEmpty())
            .map(Attempt::get)
            .toList();
    Map.Entry<String, Long> least =
        truth.coefficientValues().keySet().stream()
            .map(Cell::shared)
            .distinct()
            .map(
                coefficient ->
                    Map.entry(
                        coefficient,
                        outcomes.stream().filter(o -> o.covered().contains(coefficient)).count()))
            .min(Map.Entry.comparingByValue())
            .orElseThrow();
    return new Result(
        this,
        replications,
        (int) outcomes.stream().filter(Outcome::reached).count(),
        (int) outcomes.stream().filter(Outcome::silent).count(),
        least.getValue().intValue(),
        least.getKey());
  }

  /** The truth has an a and a b for each element, equal within a group, where the fit has one. */
  private static String shared(String coefficient) {
    return coefficient.matches("[ab]\\..*") ? coefficient.replaceFirst("\\[.*", "") : coefficient;
  }

  Series draw(int replication) {
    return truth
        .simulate(LENGTH, ((long) name.hashCode() << 20) + replication, REGRESSORS)
        .series();
  }

  private Outcome judge(Fit fit) {
    boolean high = fit.logLikelihood() >= truth.filter(fit.data()).logLikelihood();
    List<String> covered =
        truth.coefficientValues().entrySet().stream()
            .filter(entry -> covers(fit.coefficient(shared(entry.getKey())), entry.getValue()))
            .map(entry -> shared(entry.getKey()))
            .toList();
    return new Outcome(fit.converged() && high, !high && fit.warnings().isEmpty(), covered);
  }

  private static boolean covers(Coefficient found, double value) {
    return found.isFixed()
        || Math.abs(found.estimate() - value) <= CRITICAL * found.standardError();
  }
}
