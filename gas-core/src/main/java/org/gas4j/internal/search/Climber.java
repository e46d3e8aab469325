package org.gas4j.internal.search;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Optimizer;
import org.gas4j.internal.util.Text;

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
    double startValue = spot.value;
    Curvature curvature = first;
    int iterations = 0;
    String failure = null;
    for (int round = 0; round < ROUNDS && start.length > 0; round++) {
      Whitened objective = new Whitened(problem, spot, curvature);
      Optimizer.Result result =
          minimize(objective, start.length, maxIterations - iterations, tolerance);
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
      if (stuck && measure) {
        inspector.feelAround(first);
      }
      Spot better = inspector.better();
      if (better == null && (flat || (stuck && measure && !inspector.atEdge()))) {
        failure = null;
        break;
      }
      failure =
          inspector.atEdge()
              ? "the search ended at the edge of the region where the likelihood is not zero"
              : stopped(result, better == null ? promise : spot.value - better.value);
      if (iterations >= maxIterations || (stuck && better == null)) {
        break;
      }
      spot = better == null ? spot : better;
    }
    boolean erratic =
        failure != null && first.promise(spot.gradient) > 100 * (1 + startValue - spot.value);
    if (erratic) {
      failure =
          "the likelihood is too rugged to have a maximum where the search ended; try fewer varying"
              + " parameters or another scaling";
    }
    return new Peak(
        spot,
        curvature,
        iterations,
        new Inspector(problem, spot).onBound(curvature),
        failure,
        erratic);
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
