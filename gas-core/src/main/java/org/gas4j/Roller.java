package org.gas4j;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.gas4j.Forecaster.Trained;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Workers;
import org.jspecify.annotations.Nullable;

/** Carries out a rolling run on one series. */
final class Roller {
  /** Windows that hand warm starts along. Fixed, so that the result does not depend on threads. */
  private static final int CHAIN = 32;

  private record Outcome(@Nullable Trained trained, @Nullable String failure) {}

  private final Forecaster forecaster;
  private final Series data;
  private final RollPlan plan;
  private final Runnable progress;
  private final int firstForecast;

  Roller(Forecaster forecaster, Series data, RollPlan plan, Runnable progress) {
    this.forecaster = forecaster;
    this.data = data;
    this.plan = plan;
    this.progress = progress;
    firstForecast = data.length() - plan.testLength;
    if (firstForecast < 1) {
      throw new InvalidInputException(
          data.name()
              + ": the test length must leave rows to fit, got "
              + plan.testLength
              + " of "
              + data.length()
              + " rows");
    }
    forecaster.check(data);
  }

  Roll run(Workers workers) {
    List<Outcome> outcomes = new ArrayList<>();
    workers.map((plan.refits() - 1) / CHAIN + 1, this::chain).forEach(outcomes::addAll);

    List<Refit> refits = new ArrayList<>();
    List<Optional<Trained>> used = new ArrayList<>();
    Trained lastGood = null;
    for (Outcome outcome : outcomes) {
      Trained own = outcome.trained();
      lastGood = outcome.failure() == null ? own : lastGood;
      Trained serving = lastGood == null ? own : lastGood;
      used.add(Optional.ofNullable(serving));
      refits.add(
          new Refit(
              window(refits.size()),
              serving == null ? Map.of() : serving.coefficientValues(),
              own == null ? Double.NaN : own.logLikelihood(),
              outcome.failure(),
              own == null || outcome.failure() != null ? List.of() : warnings(own)));
    }
    List<Optional<Predictions>> parts =
        workers.map(used.size(), k -> used.get(k).map(trained -> predict(trained, k)));
    Law law =
        parts.stream()
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "no window could be fitted: " + outcomes.get(0).failure()))
            .law();
    Series tested = data.slice(firstForecast, data.length());
    return new Roll(Predictions.concatenate(law, tested, plan.refitEvery, parts), refits);
  }

  private static List<String> warnings(Trained trained) {
    return trained instanceof Fit fit ? fit.warningsWithoutErrors() : trained.warnings();
  }

  private List<Outcome> chain(int index) {
    List<Outcome> outcomes = new ArrayList<>();
    Trained previous = null;
    for (int k = index * CHAIN; k < Math.min(plan.refits(), (index + 1) * CHAIN); k++) {
      Require.notInterrupted();
      Outcome outcome = train(window(k), previous);
      previous = outcome.failure() == null ? outcome.trained() : previous;
      outcomes.add(outcome);
      progress.run();
    }
    return outcomes;
  }

  private Outcome train(Series window, @Nullable Trained previous) {
    try {
      Trained trained = forecaster.train(window, previous);
      return new Outcome(
          trained,
          trained.converged()
              ? null
              : trained.warnings().stream().findFirst().orElse("the fit did not converge"));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return new Outcome(null, e instanceof InvalidInputException ? e.getMessage() : e.toString());
    }
  }

  private int windowStart(int refit) {
    return plan.recursive ? 0 : refit * plan.refitEvery;
  }

  private int windowEnd(int refit) {
    return (int) Math.min(data.length(), firstForecast + (long) refit * plan.refitEvery);
  }

  private Series window(int refit) {
    return data.slice(windowStart(refit), windowEnd(refit));
  }

  private Predictions predict(Trained trained, int refit) {
    Series stretch = data.slice(windowStart(refit), windowEnd(refit + 1));
    int from = windowEnd(refit) - windowStart(refit);
    Predictions predictions = trained.predict(stretch, from);
    if (predictions.length() != stretch.length() - from) {
      throw new InvalidInputException(
          data.name()
              + ": the forecaster gave "
              + predictions.length()
              + " predictions where "
              + (stretch.length() - from)
              + " were asked for");
    }
    return predictions;
  }
}
