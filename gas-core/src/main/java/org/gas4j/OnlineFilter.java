package org.gas4j;

import java.util.List;
import java.util.Optional;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Text;

/**
 * A filter that takes one observation at a time, in constant time and memory. Unlike the library's
 * results it changes, so it serves one thread. Regressors are given in the order of {@link
 * Model#regressorMeans}. After an error it stands where it stood before.
 */
public final class OnlineFilter {
  private final Model model;
  private final Family family;
  private final Recursion recursion;
  private long rows;

  OnlineFilter(FilterState start) {
    model = start.model();
    family = model.law().family();
    recursion = start.newRecursion();
    rows = start.rows();
  }

  /** Returns the law of the next observation, given its regressors if the model has any. */
  public Predictive next(double... regressors) {
    predict(regressors, true);
    Optional<String> violation = family.violation(recursion.parameters());
    if (violation.isPresent()) {
      throw error(
          "the parameters have left the range of " + family.name() + ": " + violation.get());
    }
    return new Predictive(model.law(), recursion.parameters().clone());
  }

  /** Takes in an observation of one column, NaN if missing, and returns its log score. */
  public double update(double y, double... regressors) {
    return update(new double[] {y}, regressors);
  }

  /** Takes in an observation and returns its log score, which is NaN if any column is missing. */
  public double update(double[] y, double... regressors) {
    if (y.length != family.dimension()) {
      throw error("got " + y.length + " values for the columns " + Text.list(family.columns()));
    }
    boolean observed = true;
    for (double value : y) {
      observed &= !Double.isNaN(value);
    }
    Optional<String> violation = observed ? family.rowViolation(y) : Optional.empty();
    if (violation.isPresent()) {
      throw error(violation.get());
    }
    predict(regressors, observed);
    double logScore = Double.NaN;
    if (observed) {
      logScore = recursion.observe(y);
      logScore = Double.isNaN(logScore) ? Double.NEGATIVE_INFINITY : logScore;
    } else {
      recursion.skip();
    }
    rows++;
    return logScore;
  }

  private void predict(double[] regressors, boolean needed) {
    List<String> names = model.structure().regressors();
    if (regressors.length != names.size()) {
      throw error(
          "got "
              + regressors.length
              + " regressors, and the model "
              + (names.isEmpty() ? "has none" : "needs the values of " + Text.list(names)));
    }
    for (int i = 0; i < regressors.length; i++) {
      if (Double.isInfinite(regressors[i]) || (needed && Double.isNaN(regressors[i]))) {
        throw error(
            "the regressor " + names.get(i) + " must be a finite number, got " + regressors[i]);
      }
    }
    recursion.predict(regressors);
  }

  private InvalidInputException error(String rule) {
    return new InvalidInputException("row " + (rows + 1) + ": " + rule);
  }

  /** Returns where the filter stands now, to forecast from or to save; it knows no time. */
  public FilterState state() {
    return new FilterState(model, recursion.memory(), rows, null);
  }
}
