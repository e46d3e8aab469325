package org.gas4j.internal.search;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Optimizer;
import org.gas4j.internal.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * Runs an optimiser until the engine's own check finds a maximum: a Newton step promises no gain,
 * and no direction of wrong curvature gives one; or, at a kink, no point nearby is better.
 */
public final class Climber {
  /**
   * Past this many coordinates a Hessian costs more than the search, and the learned one serves.
   */
  private static final int LARGEST_MEASURED = 64;

  private static final int ROUNDS = 20;

  /** Iterations after which the engine takes a look, and restarts from a better curvature. */
  private static final int ROUND_LENGTH = 150;

  /** Rounds in a row on a slope like noise, after which more would only waste time. */
  private static final int PATIENCE = 3;

  /** In standard errors: how close to come to a maximum from afar, and from a neighbour's. */
  private static final double COLD_TOLERANCE = 1e-4;

  private static final double WARM_TOLERANCE = 5e-3;

  private final Optimizer optimizer;
  private final int maxIterations;

  public Climber(Optimizer optimizer, int maxIterations) {
    this.optimizer = optimizer;
    this.maxIterations = maxIterations;
  }

  public String optimizerName() {
    return optimizer.name();
  }

  /** Climbs from a rough start, and checks the result against a measured Hessian. */
  public Peak cold(Problem problem, double[] start, Curvature guess) {
    boolean small = start.length <= LARGEST_MEASURED;
    return climb(problem, start, guess, small ? COLD_TOLERANCE : WARM_TOLERANCE, small);
  }

  /** Climbs from the peak of a similar problem, whose curvature serves for the check. */
  public Peak warm(Problem problem, double[] start, Curvature known) {
    return climb(problem, start, known, WARM_TOLERANCE, false);
  }

  private Peak climb(
      Problem problem, double[] start, Curvature first, double tolerance, boolean measure) {
    Spot spot = new Spot(problem, start);
    if (!spot.isFinite()) {
      return new Peak(spot, first, 0, List.of(), "the likelihood is zero at the start", true);
    }
    Ascent ascent = new Ascent(problem, spot, first, tolerance, measure);
    boolean going = start.length > 0;
    for (int round = 0; going && round < ROUNDS + maxIterations / ROUND_LENGTH; round++) {
      going = ascent.round();
    }
    return ascent.peak();
  }

  /** One climb, in rounds of the optimiser's work and the engine's check. */
  private final class Ascent {
    private final Problem problem;
    private final Curvature first;
    private final double startValue;
    private final double tolerance;
    private final boolean measure;
    private Spot spot;
    private Curvature curvature;
    private int iterations;
    private int erraticRounds;
    private boolean moved;
    private boolean helped;
    private @Nullable String failure;

    Ascent(Problem problem, Spot start, Curvature first, double tolerance, boolean measure) {
      this.problem = problem;
      this.first = first;
      this.tolerance = tolerance;
      this.measure = measure;
      startValue = start.value;
      spot = start;
      curvature = first;
    }

    /** Returns whether another round is called for. */
    boolean round() {
      Whitened objective = new Whitened(problem, spot, curvature);
      Optimizer.Result result =
          minimize(
              objective,
              spot.point.length,
              Math.min(ROUND_LENGTH, maxIterations - iterations),
              tolerance);
      iterations += Math.max(0, result.iterations());
      Spot reached = objective.at(result.point());
      boolean advanced = spot.value - reached.value > Inspector.NEGLIGIBLE;
      spot = reached.value < spot.value + Inspector.NEGLIGIBLE ? reached : spot;

      Inspector inspector = new Inspector(problem, spot);
      curvature = objective.learned();
      Curvature measured = measure ? inspector.measure(curvature) : curvature;
      curvature = measured == null ? curvature : measured;
      // A kink inflates a curvature taken across it, so the first guess keeps a say.
      double promise =
          Math.max(curvature.promise(spot.gradient), first.promise(spot.gradient) / 100);
      boolean flat = measured != null && promise < Inspector.NEGLIGIBLE;
      boolean stuck = !flat && !advanced && iterations < maxIterations;
      // On a smooth slope this steep, far more would have been gained than the whole climb has.
      boolean steep = promise > 1 + startValue - spot.value;
      if (stuck && measure) {
        inspector.feelAround(first, curvature);
      }
      Spot better = inspector.better();
      if (better == null && (flat || (stuck && measure && !inspector.atEdge() && !steep))) {
        failure = null;
        erraticRounds = 0;
        return false;
      }
      erraticRounds = steep ? erraticRounds + 1 : 0;
      failure =
          inspector.atEdge()
              ? "the search ended at the edge of the region where the likelihood is not zero"
              : stopped(result, better == null ? promise : spot.value - better.value);
      // The engine frees an optimiser from a saddle or a kink, but does not do its work for it.
      moved |= advanced;
      boolean idle = helped && !moved;
      helped |= better != null;
      if (idle
          || iterations >= maxIterations
          || (stuck && better == null)
          || erraticRounds == PATIENCE) {
        return false;
      }
      spot = better == null ? spot : better;
      return true;
    }

    Peak peak() {
      // A climb that the limit of iterations cut short right at its start is steep too.
      boolean erratic =
          erraticRounds > 0
              && (erraticRounds > 1 || iterations < maxIterations || iterations >= ROUND_LENGTH)
              && moved;
      return new Peak(
          spot,
          curvature,
          iterations,
          new Inspector(problem, spot).onBound(curvature),
          erratic
              ? "the likelihood is too rugged to have a maximum where the search ended; try fewer"
                  + " varying parameters or another scaling"
              : failure,
          erratic);
    }
  }

  private Optimizer.Result minimize(Whitened objective, int size, int budget, double tolerance) {
    Optimizer.Result result;
    try {
      result =
          optimizer.minimize(objective, new double[size], Optimizer.Limits.of(budget, tolerance));
    } catch (InvalidInputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InvalidInputException("the optimiser " + optimizer.name() + " failed: " + e, e);
    }
    if (result.point().length != size) {
      throw new InvalidInputException(
          "the optimiser "
              + optimizer.name()
              + " returned "
              + result.point().length
              + " coordinates for a problem of "
              + size);
    }
    return result;
  }

  private String stopped(Optimizer.Result result, double gain) {
    return optimizer.name()
        + " stopped because "
        + result.reason()
        + ", where the log-likelihood could still rise by about "
        + Text.rounded(gain, 2);
  }
}
