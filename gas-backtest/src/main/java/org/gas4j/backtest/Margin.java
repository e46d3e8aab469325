package org.gas4j.backtest;

import static org.gas4j.backtest.GarchLikelihood.ALPHA;
import static org.gas4j.backtest.GarchLikelihood.BETA;
import static org.gas4j.backtest.GarchLikelihood.MU;
import static org.gas4j.backtest.GarchLikelihood.OMEGA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.gas4j.Law;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.backtest.BaselineProblem.Extra;
import org.gas4j.internal.search.Climber;
import org.jspecify.annotations.Nullable;

/** GARCH(1,1) fitted to one column. */
final class Margin {
  private static final double START_SHAPE = 8;

  final Stage stage;
  private final double firstVariance;

  /** Fits the data that a supplier gives anew each time, so that no window keeps a copy. */
  Margin(
      Law law, Supplier<double[]> data, String suffix, Climber climber, @Nullable Margin previous) {
    List<String> names = new ArrayList<>(List.of("alpha", "beta", "mu", "omega"));
    law.parameters().stream().skip(2).forEach(shape -> names.add(shape.label()));
    names.replaceAll(name -> name + suffix);
    stage =
        new Stage(
            names,
            () -> problem(law, data.get()),
            climber,
            previous == null ? null : previous.stage);
    firstVariance = GarchLikelihood.meanResidual(data.get(), mean(), true);
  }

  static BaselineProblem problem(Law law, double[] data) {
    double mean = GarchLikelihood.meanResidual(data, 0, false);
    double variance = GarchLikelihood.meanResidual(data, mean, true);
    List<Extra> extras = new ArrayList<>();
    extras.add(new Extra(ScalarLink.identity(), mean, Math.sqrt(variance)));
    extras.add(new Extra(ScalarLink.exp(0), variance, 3));
    law.parameters().stream().skip(2).map(Margin::shape).forEach(extras::add);
    return new BaselineProblem(new GarchLikelihood(law, data), extras);
  }

  /** Returns a skewness or degrees of freedom, within the range of its default link. */
  static Extra shape(Parameter parameter) {
    return new Extra(
        (ScalarLink) parameter.link(), parameter.label().equals("shape") ? START_SHAPE : 1, 1);
  }

  /** Puts items in the order that users know, mu, omega, alpha, beta, from that of the search. */
  static <T> List<T> displayed(List<T> items) {
    List<T> ordered = new ArrayList<>(items);
    Collections.rotate(ordered.subList(0, GarchLikelihood.SHAPES), 2);
    return ordered;
  }

  double mean() {
    return stage.values[MU];
  }

  double unconditionalVariance() {
    return stage.values[OMEGA] / (1 - stage.values[ALPHA] - stage.values[BETA]);
  }

  /** Returns the variance of each row and of the one after the last. */
  double[] variances(double[] data) {
    double[] h = new double[data.length + 1];
    h[0] = firstVariance;
    for (int t = 0; t < data.length; t++) {
      h[t + 1] = GarchLikelihood.step(stage.values, h[t], data[t]);
    }
    return h;
  }
}
