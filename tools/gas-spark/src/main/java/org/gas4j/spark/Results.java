package org.gas4j.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.gas4j.Coefficient;
import org.gas4j.Filtered;
import org.gas4j.Fit;
import org.gas4j.Forecast;
import org.gas4j.Outlook;
import org.gas4j.Predictions;
import org.gas4j.Roll;
import org.gas4j.backtest.PitTests;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.backtest.Scores;
import org.gas4j.backtest.TestResult;
import org.gas4j.backtest.Weight;
import org.gas4j.io.ModelFile;
import org.gas4j.io.SavedModel;
import org.jspecify.annotations.Nullable;

/**
 * The schemas of the results, each with the values that follow {@code series} and {@code error}.
 */
final class Results {
  private static final String PARAMETERS = "map<string, double>";
  private static final String TEST = "struct<statistic double, p double, note string>";
  private static final String FIGURES =
      "mean double, variance double, quantile array<double>, shortfall array<double>";

  static final StructType FIT =
      schema(
          "distribution string, observations int, converged boolean, logLikelihood double, aic"
              + " double, bic double",
          "coefficients array<struct<name string, estimate double, standardError double, t double,"
              + " p double, note string>>",
          "unconditional " + PARAMETERS,
          "next " + PARAMETERS,
          "warnings array<string>, model string");

  static final StructType UPDATE =
      schema(
          "rows int, logLikelihood double, next " + PARAMETERS,
          "warnings array<string>, model string");

  static final StructType FORECAST =
      schema(
          "levels array<double>",
          "steps array<struct<horizon int, parameters "
              + PARAMETERS
              + ", "
              + FIGURES
              + ", cumulative struct<"
              + FIGURES
              + ">>>",
          "warnings array<string>");

  static final StructType ROLL =
      schema(
          "distribution string, forecasts int, refits int, failedRefits int, nls double",
          "crps struct<uniform double, center double, tails double, rightTail double, leftTail"
              + " double>",
          "pit struct<histogram " + TEST + ">",
          "valueAtRisk array<struct<level double, hits int, kupiec "
              + TEST
              + ", christoffersen "
              + TEST
              + ", dynamicQuantile "
              + TEST,
          "actualOverExpected double, meanExcess double, maxExcess double, quantileLoss double,"
              + " fzLoss double",
          "trafficLight string, notes array<string>>>",
          "predictions array<struct<time string, observed double, parameters "
              + PARAMETERS
              + ", logScore double, pit double>>",
          "warnings array<string>");

  private Results() {}

  private static StructType schema(String... fields) {
    return StructType.fromDDL("series string, error string, " + String.join(", ", fields));
  }

  private static @Nullable Double number(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static @Nullable String note(String text) {
    return text.isEmpty() ? null : text;
  }

  private static scala.collection.Map<String, Double> map(Map<String, Double> values) {
    return scala.jdk.javaapi.CollectionConverters.asScala(values);
  }

  private static Row row(@Nullable Object... values) {
    return RowFactory.create(values);
  }

  static Row of(Fit fit) {
    return row(
        fit.law().name(),
        fit.observations(),
        fit.converged(),
        fit.logLikelihood(),
        fit.aic(),
        fit.bic(),
        fit.coefficients().stream().map(Results::of).toArray(),
        map(fit.unconditional()),
        fit.nextParameters().map(Results::map).orElse(null),
        fit.warnings().toArray(),
        ModelFile.toJson(List.of(SavedModel.of(fit))));
  }

  private static Row of(Coefficient c) {
    return row(
        c.name(),
        c.estimate(),
        number(c.standardError()),
        number(c.t()),
        number(c.p()),
        note(c.note()));
  }

  static Row of(SavedModel before, Filtered filtered) {
    return row(
        filtered.data().length(),
        number(filtered.logLikelihood()),
        filtered.state().nextParameters().map(Results::map).orElse(null),
        both(before.warnings(), filtered.warnings()),
        ModelFile.toJson(List.of(before.withState(filtered.state()))));
  }

  private static Object[] both(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toArray();
  }

  static Row of(Forecast forecast, double[] levels, List<String> earlierWarnings) {
    Object[] steps =
        forecast.steps().stream()
            .map(
                step -> {
                  Row own = figures(step, levels);
                  return row(
                      step.horizon(),
                      map(step.parameters()),
                      own.get(0),
                      own.get(1),
                      own.get(2),
                      own.get(3),
                      figures(step.cumulative(), levels));
                })
            .toArray();
    return row(
        Arrays.stream(levels).boxed().toArray(), steps, both(earlierWarnings, forecast.warnings()));
  }

  private static Row figures(Outlook outlook, double[] levels) {
    return row(
        number(outlook.mean()), number(outlook.variance()),
        Arrays.stream(levels).map(outlook::quantile).boxed().toArray(),
            Arrays.stream(levels).map(outlook::shortfall).boxed().toArray());
  }

  static Row of(Roll roll, double[] levels, long seed) {
    Predictions predictions = roll.predictions();
    Scores scores = Scores.of(predictions);
    double[] pit = predictions.pit(seed);
    double[] logScores = predictions.logScores();
    Object[] rows =
        IntStream.range(0, pit.length)
            .filter(t -> predictions.find(t).isPresent())
            .mapToObj(
                t ->
                    row(
                        predictions.observed().time(t),
                        number(predictions.observed().value(t)),
                        map(predictions.get(t).parameters()),
                        number(logScores[t]),
                        number(pit[t])))
            .toArray();
    return row(
        predictions.law().name(),
        rows.length,
        roll.refits().size(),
        roll.failedRefits(),
        number(roll.nls()),
        row(Stream.of(Weight.values()).mapToDouble(scores::crps).boxed().toArray()),
        row(of(PitTests.of(pit).histogram())),
        Arrays.stream(levels).mapToObj(level -> of(RiskBacktest.of(predictions, level))).toArray(),
        rows,
        both(roll.warnings(), scores.warnings()));
  }

  private static Row of(RiskBacktest test) {
    return row(
        test.level(),
        test.hits(),
        of(test.kupiec()),
        of(test.christoffersen()),
        of(test.dynamicQuantile()),
        test.actualOverExpected(),
        number(test.meanExcess()),
        number(test.maxExcess()),
        number(test.quantileLoss()),
        number(test.fzLoss()),
        test.trafficLight().name().toLowerCase(Locale.ROOT),
        test.notes().toArray());
  }

  private static Row of(TestResult test) {
    return row(number(test.statistic()), number(test.p()), note(test.note()));
  }
}
