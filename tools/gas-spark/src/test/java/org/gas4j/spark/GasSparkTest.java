package org.gas4j.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.rand;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gas4j.spark.Panels.GAS;
import static org.gas4j.spark.Panels.SPEC;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.sql.Date;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.gas4j.Fit;
import org.gas4j.Forecast;
import org.gas4j.ForecastPlan;
import org.gas4j.Roll;
import org.gas4j.RollPlan;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.backtest.Scores;
import org.gas4j.backtest.Weight;
import org.gas4j.io.ModelFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasSparkTest {
  private static final List<String> NAMES = List.of("007", "a,b", "c");
  private static final LocalDate FIRST = LocalDate.of(2020, 1, 1);
  private static final int LENGTH = 400;
  private static final double[] X = new Random(1).doubles(LENGTH).toArray();

  private static SparkSession spark;
  private static Dataset<Row> panel;

  private static Series series(String name) {
    double[] y = Panels.TRUTH.simulate(LENGTH, name.hashCode()).series().column(0);
    y[17] = Double.NaN;
    return Series.of(name, y).withRegressor("x", X);
  }

  @BeforeAll
  static void start() {
    spark = Panels.session(2, 3);
    List<Row> rows = new ArrayList<>();
    for (String name : List.of("007", "a,b", "c", "flat")) {
      Series series = series(name);
      for (int t = 0; t < LENGTH; t++) {
        Double value = t == 17 ? null : (Double) (name.equals("flat") ? 1 : series.value(t));
        rows.add(RowFactory.create(name, Date.valueOf(FIRST.plusDays(t)), value, X[t]));
      }
    }
    panel =
        spark.createDataFrame(
            rows, StructType.fromDDL("series string, time date, value double, x double"));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Map<String, Row> byName(Dataset<Row> result) {
    return result.collectAsList().stream()
        .collect(Collectors.toMap(row -> row.getString(0), row -> row));
  }

  private static Map<String, Double> map(Row row, String name) {
    return row.getJavaMap(row.fieldIndex(name));
  }

  private static Row item(Row row, String name, int index) {
    return row.<Row>getList(row.fieldIndex(name)).get(index);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 5"})
  void resultsAreTheLibrarysUnderAnyPartitioning(int input, int shuffle) {
    spark.conf().set("spark.sql.shuffle.partitions", shuffle);
    Dataset<Row> shuffled = panel.orderBy(rand(input)).repartition(input);
    GasSpark gas = GasSpark.of(SPEC).seed(5);
    RollPlan plan = RollPlan.last(100).refitEvery(50);
    Map<String, Row> fits = byName(gas.fit(shuffled));
    int starts = Engine.starts();
    Map<String, Row> forecasts = byName(gas.forecast(gas.fit(shuffled), 3, 500));
    Map<String, Row> rolls = byName(gas.roll(shuffled, plan));
    assertThat(Engine.starts()).as("no series or task starts an engine").isEqualTo(starts);
    for (String name : NAMES) {
      Fit fit = GAS.fit(SPEC, series(name));
      assertThat(fits.get(name).<Double>getAs("logLikelihood")).isEqualTo(fit.logLikelihood());
      assertThat(map(fits.get(name), "next")).isEqualTo(fit.state().next().parameters());
      assertThat(item(fits.get(name), "coefficients", 0).<Double>getAs("standardError"))
          .isEqualTo(fit.coefficients().get(0).standardError());
      Forecast.Step step =
          fit.forecast(ForecastPlan.horizon(3).draws(500).seed(gas.seedOf(name))).step(3);
      Row third = item(forecasts.get(name), "steps", 2);
      assertThat(third.getList(third.fieldIndex("quantile")))
          .containsExactly(step.quantile(0.01), step.quantile(0.05));
      assertThat(third.<Row>getAs("cumulative").<Double>getAs("variance"))
          .isEqualTo(step.cumulative().variance());
      Roll roll = GAS.roll(SPEC, series(name), plan);
      assertThat(rolls.get(name).<Double>getAs("nls")).isEqualTo(roll.nls());
      assertThat(rolls.get(name).<Row>getAs("crps").<Double>getAs("tails"))
          .isEqualTo(Scores.of(roll.predictions()).crps(Weight.TAILS));
      assertThat(item(rolls.get(name), "valueAtRisk", 1).<Double>getAs("fzLoss"))
          .isEqualTo(RiskBacktest.of(roll.predictions(), 0.05).fzLoss());
      assertThat(item(rolls.get(name), "predictions", 0).<String>getAs("time"))
          .isEqualTo(FIRST.plusDays(300).toString());
    }
    for (Map<String, Row> result : List.of(fits, forecasts, rolls)) {
      assertThat(result.get("flat").<String>getAs("error")).contains("constant");
    }
    assertThat(gas.seedOf("c")).isNotEqualTo(gas.seedOf("007"));
  }

  @Test
  void modelsWithRegressorsAreUpdatedAndForecastTheNextDay() {
    Spec spec = SPEC.regressors("location", "x");
    GasSpark gas = GasSpark.of(spec);
    Dataset<Row> models = gas.fit(panel.where(col("time").lt(FIRST.plusDays(350))));
    // Overlapping rows, with their times as text.
    Dataset<Row> recent =
        panel
            .where(col("time").between(FIRST.plusDays(340), FIRST.plusDays(398)))
            .withColumn("time", col("time").cast("string"));
    Dataset<Row> updated = gas.update(models, recent).cache();
    Row row = byName(updated).get("c");
    assertThat(row.<Integer>getAs("rows")).isEqualTo(49);
    Map<String, Double> expected =
        GAS.fit(spec, series("c").slice(0, 350))
            .model()
            .filter(series("c").slice(0, 399))
            .state()
            .next(X[399])
            .parameters();
    assertThat(ModelFile.fromJson(GAS, row.getAs("model")).get(0).state().next(X[399]).parameters())
        .isEqualTo(expected);
    Row forecast =
        byName(gas.forecast(updated, panel.where(col("time").gt(FIRST.plusDays(398))), 1, 100))
            .get("c");
    assertThat(map(item(forecast, "steps", 0), "parameters")).isEqualTo(expected);
    assertThat(byName(gas.forecast(updated, 1, 100)).get("c").<String>getAs("error"))
        .contains("future values", "x");
  }

  @Test
  void badTimesFailTheirSeriesAndBadRequestsTheJob() {
    Dataset<Row> repeated =
        panel.union(panel.where(col("series").equalTo("c").and(col("time").equalTo(FIRST))));
    Map<String, Row> fits =
        byName(
            GasSpark.of(SPEC).fit(repeated.withColumn("time", col("time").cast("timestamp_ntz"))));
    assertThat(fits.get("c").<String>getAs("error")).contains("2020-01-01 appears twice");
    assertThat(fits.get("007").<String>getAs("error")).isNull();
    assertThatThrownBy(() -> GasSpark.of(SPEC).columns("series", "day", "value").fit(panel))
        .hasMessageContainingAll("'day'", "series, time");
    assertThatThrownBy(() -> GasSpark.of(SPEC.varying("mean")).fit(panel))
        .hasMessageContaining("'mean'");
  }

  @Test
  void mainReadsAndWritesCsvAndParquet(@TempDir Path folder) {
    panel.write().option("header", true).csv(folder + "/panel.csv");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    for (String line :
        List.of(
            "fit @/panel.csv --dist std --out @/models.csv",
            "forecast --models @/models.csv --horizon 2 --out @/steps")) {
      assertThat(Main.run(new PrintStream(err), line.replace("@", folder.toString()).split(" ")))
          .as(err.toString())
          .isZero();
    }
    Map<String, Row> steps = byName(spark.read().parquet(folder + "/steps"));
    assertThat(map(item(steps.get("007"), "steps", 0), "parameters"))
        .isEqualTo(GAS.fit(SPEC, series("007")).state().next().parameters());
    assertThat(steps.get("flat").<String>getAs("error")).contains("constant");
    assertThat(
            Main.run(
                new PrintStream(err), "fit", folder + "/panel.csv", "--out", folder + "/steps"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("already exists");
  }
}
