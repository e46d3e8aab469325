package org.gas4j;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Streams;
import org.gas4j.internal.util.Text;
import org.gas4j.internal.util.Workers;

/**
 * A parametric bootstrap: the coefficients fitted to series simulated from a fit, with the length,
 * regressors and missing rows of its data.
 */
public final class Bootstrap {
  private final List<String> names;
  private final List<double[]> estimates;
  private final int failures;

  Bootstrap(Fit fit, int replications, long seed, Workers workers, Progress progress) {
    names = fit.model().structure().names();
    Require.memory((names.size() + 8.0) * replications, replications + " bootstrap replications");
    Map<String, double[]> regressors = new HashMap<>();
    fit.model()
        .regressorMeans()
        .forEach(
            (name, mean) ->
                regressors.put(
                    name,
                    Arrays.stream(fit.data().regressor(name))
                        .map(x -> Double.isNaN(x) ? mean : x)
                        .toArray()));
    estimates =
        workers
            .map(
                replications,
                index -> {
                  Optional<double[]> found =
                      replicate(fit, Streams.of(seed, index).nextLong(), regressors);
                  progress.step();
                  return found;
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();
    failures = replications - estimates.size();
  }

  private static Optional<double[]> replicate(
      Fit fit, long seed, Map<String, double[]> regressors) {
    try {
      Series drawn =
          new Simulation(fit.model(), fit.data().length(), seed, regressors, fit.data()).series();
      Fit again = fit.refit(drawn);
      return again.converged()
          ? Optional.of(again.model().dynamics.coefficients())
          : Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.empty(); // The simulation left the law's range, or came out constant.
    }
  }

  /** Returns a coefficient's estimate in each replication that converged. */
  public double[] estimates(String coefficient) {
    int index = names.indexOf(coefficient);
    if (index < 0) {
      throw Text.unknown("coefficient", coefficient, names);
    }
    return estimates.stream().mapToDouble(values -> values[index]).toArray();
  }

  /** Returns the standard deviation of the {@link #estimates}. */
  public double standardError(String coefficient) {
    return Math.sqrt(new SampledOutlook(estimates(coefficient), 1).variance());
  }

  /**
   * Returns a quantile of the {@link #estimates}; those at 0.025 and 0.975 bound a 95% interval.
   */
  public double quantile(String coefficient, double level) {
    return new SampledOutlook(estimates(coefficient), 1).quantile(level);
  }

  /** Returns the number of replications that are left out. */
  public int failures() {
    return failures;
  }

  /** Returns what a user should know before relying on the result. */
  public List<String> warnings() {
    return failures == 0
        ? List.of()
        : List.of(
            failures
                + " of "
                + (failures + estimates.size())
                + " bootstrap replications gave no converged fit and are left out");
  }
}
