package org.gas4j;

import org.gas4j.internal.estimate.Estimation;
import org.gas4j.internal.estimate.Estimator;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.search.Climber;
import org.gas4j.internal.util.Workers;
import org.jspecify.annotations.Nullable;

/** Fits one specification to any series. */
final class GasForecaster implements Forecaster {
  private final Spec spec;
  private final Law law;
  private final FitOptions options;
  private final Climber climber;
  private final Workers workers;

  GasForecaster(Spec spec, Law law, FitOptions options, Climber climber, Workers workers) {
    this.spec = spec.varying(spec.varyingUnder(law));
    this.law = law;
    this.options = options;
    this.climber = climber;
    this.workers = workers;
    if (!law.isMultivariate()) { // So that a mistake in the specification shows before any data.
      estimator(structure(law));
    }
  }

  private Structure structure(Law laidOut) {
    return new Structure(laidOut.family(), spec.terms(laidOut.family()));
  }

  private Estimator estimator(Structure structure) {
    return new Estimator(
        structure,
        NamedValues.coefficients(structure, spec.fixed()),
        NamedValues.coefficients(structure, options.start()),
        climber);
  }

  String optimizerName() {
    return climber.optimizerName();
  }

  @Override
  public void check(Series data) {
    Structure structure = structure(law.over(data.columns()));
    estimator(structure).check(Samples.of(structure.family(), structure.regressors(), data));
  }

  @Override
  public Fit train(Series window, @Nullable Trained previous) {
    Fit neighbour =
        previous instanceof Fit fit
                && fit.model().spec() == spec
                && fit.data().columns().equals(window.columns())
            ? fit
            : null;
    Law laidOut = neighbour == null ? law.over(window.columns()) : neighbour.law();
    Structure structure = neighbour == null ? structure(laidOut) : neighbour.model().structure();
    Estimation estimation =
        estimator(structure)
            .estimate(
                Samples.of(structure.family(), structure.regressors(), window),
                neighbour == null ? null : neighbour.estimation);
    return new Fit(
        new Model(spec, laidOut, estimation.dynamics(), workers),
        window,
        estimation,
        this,
        options.errorsFor(estimation.freeCoefficients()));
  }
}
