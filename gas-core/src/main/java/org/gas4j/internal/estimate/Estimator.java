package org.gas4j.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.search.Climber;
import org.gas4j.internal.util.Require;
import org.jspecify.annotations.Nullable;

/**
 * Maximum likelihood: the static fit, a grid, then a climb from one start or, in doubt, several.
 */
public final class Estimator {

  private final Structure structure;
  private final double[] fixed;
  private final double[] start;
  private final Climber climber;

  /** Takes the fixed value and the start value of each coefficient, NaN where it has none. */
  public Estimator(Structure structure, double[] fixed, double[] start, Climber climber) {
    this.structure = structure;
    this.fixed = fixed;
    this.start = start;
    this.climber = climber;
  }

  /** Refuses a sample that no search could fit. */
  public void check(Sample sample) {
    // The search holds about a dozen square matrices of the coefficients.
    Require.memory(12.0 * fixed.length * fixed.length, "fitting " + fixed.length + " coefficients");
    FitCheck.require(structure, sample, (int) Arrays.stream(fixed).filter(Double::isNaN).count());
    RegressorCheck.require(structure, sample, fixed);
  }

  /** Fits a sample, starting from the result for a similar one where that is safe. */
  public Estimation estimate(Sample sample, @Nullable Estimation neighbour) {
    Coordinates coordinates = new Coordinates(structure, fixed, sample.regressorMeans());
    check(sample);
    GasProblem problem = new GasProblem(coordinates, sample);
    Estimation best = null;
    if (neighbour != null) {
      best =
          new Estimation(
              problem, climber.warm(problem, neighbour.peak.point(), neighbour.peak.curvature()));
      // A start on a bound has no gradient to leave it by, and weak dynamics may peak elsewhere.
      if (best.isClear() && neighbour.isClear() && !neighbour.isWeak()) {
        return best;
      }
    }
    return cold(problem, best);
  }

  private Estimation cold(GasProblem problem, @Nullable Estimation known) {
    StaticFit still = new StaticFit(structure, fixed, problem.sample, climber);
    Starts starts = new Starts(problem, still.level, still.effects, given(problem, still));
    long groups = groups();
    // Someone who says where the dynamics start wants the peak that lies there.
    boolean steered =
        Arrays.stream(start, structure.size(), structure.beta(0)).anyMatch(Double::isFinite);
    Estimation best = known;
    double highest = Double.NEGATIVE_INFINITY;
    // The lagged starts come first and settle nothing, so that the grid's best is always tried.
    List<Supplier<List<Starts.Start>>> tiers =
        List.of(steered ? List::of : starts::lagged, starts::ranked, starts::remote);
    for (int tier = 0; tier < tiers.size(); tier++) {
      List<Starts.Start> candidates = tiers.get(tier).get();
      for (Starts.Start candidate : candidates) {
        Estimation found =
            new Estimation(
                problem,
                climber.cold(problem, candidate.point, starts.units.curvature(candidate.point)));
        best = best == null || found.beats(best) ? found : best;
        highest = Math.max(highest, found.logLikelihood());
        best =
            best.chosen(
                groups == 0 ? Double.NaN : (best.logLikelihood() - still.logLikelihood) / groups,
                highest);
        boolean settled = tier > 0 && best.isSound() && (steered || !best.isWeak());
        if (settled && (steered || !best.hasBoundedDynamics() || candidates.get(0) != candidate)) {
          return best;
        }
      }
    }
    if (best == null || !Double.isFinite(best.logLikelihood())) {
      throw new InvalidInputException(
          problem.sample.name()
              + ": the likelihood is zero at every start; check the fixed and start values");
    }
    return best;
  }

  private long groups() {
    return structure.family().groups().stream()
        .filter(group -> group.holdsAny(structure.varying()))
        .count();
  }

  /**
   * Returns the features that the user's start values and fixed intercepts imply, NaN elsewhere.
   */
  private double[] given(GasProblem problem, StaticFit still) {
    double[] coefficients = new double[fixed.length];
    Arrays.setAll(
        coefficients,
        i -> Double.isFinite(fixed[i]) ? fixed[i] : Double.isFinite(start[i]) ? start[i] : 0);
    Coordinates coordinates = problem.coordinates;
    double[] features =
        coordinates.features(
            new Dynamics(structure, coefficients, problem.sample.regressorMeans()));
    double[] given = new double[fixed.length];
    Arrays.setAll(given, i -> Double.isFinite(start[i]) ? features[i] : Double.NaN);
    for (int i : structure.varying()) {
      // An intercept without its b: choose the b that keeps the level where the data are.
      int b = coordinates.persistence(coordinates.blockOf(i));
      boolean intercept = Double.isFinite(fixed[i]) || Double.isFinite(start[i]);
      if (intercept && b >= 0 && Double.isNaN(start[b])) {
        double persistence = 1 - coefficients[i] / still.level[i];
        given[b] = Math.abs(persistence) < 1 ? persistence : given[b];
        given[i] = Double.NaN;
      }
    }
    return given;
  }
}
