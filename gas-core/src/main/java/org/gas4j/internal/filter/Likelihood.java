package org.gas4j.internal.filter;

import java.util.List;
import org.gas4j.internal.util.Text;

/**
 * The log-likelihood of a sample as a function of the coefficients; negative infinity where the
 * filter breaks down. An instance serves one thread.
 */
public interface Likelihood {
  /** Returns the fastest implementation for this structure. */
  static Likelihood of(Structure structure, Sample sample) {
    return ScalarLikelihood.serves(structure)
        ? new ScalarLikelihood(structure, sample)
        : new AdjointLikelihood(structure, sample);
  }

  /** Returns the warning for a {@link #growthRate} that is not negative. */
  static List<String> invertibilityWarning(double growthRate) {
    return growthRate < 0
        ? List.of()
        : List.of(
            "the filter is not invertible: a change in its start grows at the mean log rate "
                + Text.rounded(growthRate, 3)
                + " a step, so its likelihood may be a false peak and its forecasts unreliable");
  }

  double value(Dynamics dynamics);

  /** Returns the value and writes its exact gradient in the coefficients. */
  double value(Dynamics dynamics, double[] gradient);

  /** Returns the mean log growth rate of a change in the filter's start; negative if invertible. */
  double growthRate(Dynamics dynamics);
}
