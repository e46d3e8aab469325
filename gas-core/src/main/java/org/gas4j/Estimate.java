package org.gas4j;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.internal.util.Text;

/**
 * A model fitted by maximum likelihood: a score-driven {@link Fit}, or a baseline. It is not for
 * others to implement, as it may gain methods; a model of your own needs only {@link Forecaster}.
 */
public interface Estimate extends Forecaster.Trained {
  /** Returns a line that says what the model is. */
  String description();

  /** Returns the law of the observations. */
  Law law();

  /** Returns the series that it was fitted to. */
  Series data();

  /** Returns the coefficients with their standard errors, which are computed on first use. */
  List<Coefficient> coefficients();

  /** Returns the number of coefficients that were estimated. */
  int freeCoefficients();

  /** Returns the natural parameters at the level that the model reverts to. */
  Map<String, Double> unconditional();

  /**
   * Returns the natural parameters of the observation after the last; none where they depend on its
   * regressors, or are outside the law's range.
   */
  Optional<Map<String, Double>> nextParameters();

  /** Returns the law of each row given the rows before it. */
  default Predictions predictions() {
    return predict(data(), 0);
  }

  /** Returns the coefficient with this name. */
  default Coefficient coefficient(String name) {
    return coefficients().stream()
        .filter(coefficient -> coefficient.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Text.unknown("coefficient", name, coefficientValues().keySet()));
  }

  /** Returns the warnings about the data, to which an implementation adds its own. */
  @Override
  default List<String> warnings() {
    return DataWarnings.of(law(), data());
  }

  /** Returns the number of rows that are not missing. */
  default int observations() {
    return data().rows().observed();
  }

  /** Returns Akaike's criterion, 2k − 2ℓ. */
  default double aic() {
    return 2 * (freeCoefficients() - logLikelihood());
  }

  /** Returns the Bayesian criterion, k ln n − 2ℓ. */
  default double bic() {
    return freeCoefficients() * Math.log(observations()) - 2 * logLikelihood();
  }

  /** Returns the fit as a few small tables of text. */
  default String summary() {
    return Summary.of(this);
  }
}
