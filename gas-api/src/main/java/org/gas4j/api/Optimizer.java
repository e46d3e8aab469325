package org.gas4j.api;

/**
 * A minimiser, registered as a service of this interface. One instance serves all threads, and the
 * same arguments must give the same result.
 *
 * <p>The engine hands over a negative log-likelihood in coordinates where it expects the Hessian to
 * be near the identity, so a unit step is about one standard error. The engine, not the optimiser,
 * decides whether the result has converged, and may call again from there.
 */
public interface Optimizer {
  /** Returns the name that users select it by. */
  String name();

  /** Returns a few words for listings. */
  default String description() {
    return name();
  }

  /**
   * Searches from {@code start}, where the objective is finite, and returns the best point found.
   */
  Result minimize(Objective objective, double[] start, Limits limits);

  /** How much effort to spend. */
  final class Limits {
    private final int iterations;
    private final double gradientTolerance;

    private Limits(int iterations, double gradientTolerance) {
      this.iterations = iterations;
      this.gradientTolerance = gradientTolerance;
    }

    /** Returns limits of so many iterations, or fewer once the gradient is this short. */
    public static Limits of(int iterations, double gradientTolerance) {
      if (iterations < 1 || !(gradientTolerance > 0)) {
        throw new InvalidInputException(
            "optimiser limits must be positive, got "
                + iterations
                + " iterations and a tolerance of "
                + gradientTolerance);
      }
      return new Limits(iterations, gradientTolerance);
    }

    /**
     * Returns the most iterations to take. A method without gradients may count the work of a few
     * evaluations for each coordinate as one.
     */
    public int iterations() {
      return iterations;
    }

    /**
     * Returns the Euclidean length of a gradient that is small enough. It is also about the
     * distance from the minimum that is close enough.
     */
    public double gradientTolerance() {
      return gradientTolerance;
    }
  }

  /** Where an optimiser stopped, and why. */
  final class Result {
    private final double[] point;
    private final int iterations;
    private final String reason;

    private Result(double[] point, int iterations, String reason) {
      this.point = point;
      this.iterations = iterations;
      this.reason = reason;
    }

    /** Returns a result whose reason reads after "stopped because", as "the gradient is small". */
    public static Result of(double[] point, int iterations, String reason) {
      return new Result(point.clone(), iterations, reason);
    }

    /** Returns a copy of the best point. */
    public double[] point() {
      return point.clone();
    }

    /** Returns the iterations taken. */
    public int iterations() {
      return iterations;
    }

    /** Returns why it stopped. */
    public String reason() {
      return reason;
    }
  }
}
