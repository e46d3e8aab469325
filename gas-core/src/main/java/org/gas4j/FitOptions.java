package org.gas4j;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gas4j.internal.util.Require;
import org.jspecify.annotations.Nullable;

/**
 * How to estimate. Each method that takes an argument returns a changed copy. It is serializable
 * only to travel between processes of one version, as on Spark.
 */
@SuppressWarnings("serial") // The collections are the JDK's, which are serializable.
public final class FitOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MOST_AUTOMATIC_ERRORS = 100;

  private final @Nullable String optimizer;
  private final int maxIterations;
  private final StandardErrors errors;
  private final Map<String, Double> start;

  private FitOptions(
      @Nullable String optimizer,
      int maxIterations,
      StandardErrors errors,
      Map<String, Double> start) {
    this.optimizer = optimizer;
    this.maxIterations = Require.atLeast(1, maxIterations, "the limit of iterations");
    this.errors = errors;
    this.start = start;
  }

  /** Returns the default optimiser, 2,000 iterations a start, and automatic standard errors. */
  public static FitOptions defaults() {
    return new FitOptions(null, 2000, StandardErrors.AUTOMATIC, Map.of());
  }

  /** Chooses the optimiser by name. */
  public FitOptions optimizer(String name) {
    return new FitOptions(name, maxIterations, errors, start);
  }

  /** Limits the optimiser's iterations from each start. */
  public FitOptions maxIterations(int limit) {
    return new FitOptions(optimizer, limit, errors, start);
  }

  /** Chooses the standard errors. */
  public FitOptions errors(StandardErrors kind) {
    return new FitOptions(optimizer, maxIterations, kind, start);
  }

  /**
   * Starts the search with a coefficient, or a static parameter on its natural scale, at a value.
   */
  public FitOptions start(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(start);
    more.put(name, Require.finite(value, "the start value of " + name));
    return new FitOptions(optimizer, maxIterations, errors, Collections.unmodifiableMap(more));
  }

  /** Returns the optimiser's name, unless it is the default one. */
  public Optional<String> optimizer() {
    return Optional.ofNullable(optimizer);
  }

  /** Returns the limit of iterations. */
  public int maxIterations() {
    return maxIterations;
  }

  /** Returns the standard errors that a model with so many free coefficients gets. */
  public StandardErrors errorsFor(int coefficients) {
    if (errors != StandardErrors.AUTOMATIC) {
      return errors;
    }
    return coefficients > MOST_AUTOMATIC_ERRORS ? StandardErrors.NONE : StandardErrors.HESSIAN;
  }

  /** Returns the start values. */
  public Map<String, Double> start() {
    return start;
  }
}
