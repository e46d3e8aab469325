package org.gas4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One-step forecasts made out of sample by a model that is refitted as it goes. */
public final class Roll {
  /** Windows beyond these are counted, not listed. */
  private static final int MOST_LISTED = 5;

  private final Predictions predictions;
  private final List<Refit> refits;

  Roll(Predictions predictions, List<Refit> refits) {
    this.predictions = predictions;
    this.refits = List.copyOf(refits);
  }

  /** Returns the rows that were forecast, each with its law. */
  public Predictions predictions() {
    return predictions;
  }

  /** Returns the windows in order. */
  public List<Refit> refits() {
    return refits;
  }

  /** Returns the number of windows whose fit failed. */
  public int failedRefits() {
    return (int) refits.stream().filter(refit -> refit.failure().isPresent()).count();
  }

  /** Returns the negative mean log score. */
  public double nls() {
    return predictions.nls();
  }

  /** Returns a digest of the windows' failures and warnings, and of rows without a forecast. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Refit refit : refits) {
      if (refit.failure().isPresent() && warnings.size() < MOST_LISTED) {
        warnings.add(name(refit) + " failed: " + refit.failure().get());
      }
    }
    if (failedRefits() > 0) {
      warnings.add(
          failedRefits()
              + " of "
              + refits.size()
              + " refits failed; the last good coefficients, where there were any, served instead");
    }
    List<Refit> warned = refits.stream().filter(refit -> !refit.warnings().isEmpty()).toList();
    if (!warned.isEmpty()) {
      warnings.add(
          warned.size()
              + " of "
              + refits.size()
              + " refits have warnings, first "
              + name(warned.get(0))
              + ": "
              + String.join("; ", warned.get(0).warnings()));
    }
    double[] first = predictions.parameter(predictions.law().family().names().get(0));
    long lacking = Arrays.stream(first).filter(Double::isNaN).count();
    if (lacking > 0) {
      warnings.add(lacking + " of " + first.length + " rows have no forecast");
    }
    warnings.addAll(DataWarnings.of(predictions.law(), predictions.observed()));
    return List.copyOf(warnings);
  }

  private static String name(Refit refit) {
    Series window = refit.window();
    return "the refit on " + window.time(0) + " to " + window.time(window.length() - 1);
  }
}
