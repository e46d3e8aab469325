package org.gas4j.backtest;

import java.util.Arrays;
import java.util.List;
import org.gas4j.Coefficient;
import org.gas4j.FitOptions;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.StandardErrors;
import org.gas4j.internal.search.Climber;
import org.jspecify.annotations.Nullable;

/** A fitted GARCH(1,1) model. */
final class GarchFit extends BaselineFit {
  private final Margin margin;

  GarchFit(Law law, Series data, FitOptions options, Climber climber, @Nullable GarchFit previous) {
    super(law, data, options);
    margin =
        new Margin(
            law, () -> data.column(0), "", climber, previous == null ? null : previous.margin);
  }

  @Override
  public String description() {
    return "GARCH(1,1) with " + law().name() + " errors";
  }

  @Override
  public double logLikelihood() {
    return margin.stage.peak.logLikelihood();
  }

  @Override
  List<Stage> stages() {
    return List.of(margin.stage);
  }

  @Override
  List<Coefficient> table(StandardErrors errors) {
    return Margin.displayed(margin.stage.coefficients(errors, ""));
  }

  @Override
  double[][] parameters(Series series, int from) {
    return Arrays.stream(margin.variances(series.column(0)), from, series.length() + 1)
        .mapToObj(this::at)
        .toArray(double[][]::new);
  }

  @Override
  double[] unconditionalParameters() {
    return at(margin.unconditionalVariance());
  }

  private double[] at(double variance) {
    return GarchLikelihood.parameters(law(), margin.stage.values, variance);
  }
}
