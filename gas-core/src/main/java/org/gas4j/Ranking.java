package org.gas4j;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Several specifications fitted to one series. */
public final class Ranking {
  private final List<Fit> fits;
  private final List<String> failures;

  Ranking(List<Fit> fits, List<String> failures) {
    this.fits = List.copyOf(fits);
    this.failures = List.copyOf(failures);
  }

  /** Returns the fits by AIC, best first; those that are unsound come last. */
  public List<Fit> byAic() {
    return by(Fit::aic);
  }

  /** Returns the fits by BIC, best first; those that are unsound come last. */
  public List<Fit> byBic() {
    return by(Fit::bic);
  }

  private List<Fit> by(ToDoubleFunction<Fit> criterion) {
    // A fit that did not converge, or whose filter is not invertible, may owe its rank to a false
    // peak.
    Comparator<Fit> soundness =
        Comparator.comparing(fit -> !(fit.converged() && fit.growthRate() < 0));
    return fits.stream().sorted(soundness.thenComparingDouble(criterion)).toList();
  }

  /** Returns each specification that could not be fitted, with the reason. */
  public List<String> failures() {
    return failures;
  }
}
