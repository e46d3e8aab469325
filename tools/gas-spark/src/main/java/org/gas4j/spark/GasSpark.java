package org.gas4j.spark;

import static org.apache.spark.sql.functions.col;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.gas4j.FitOptions;
import org.gas4j.ForecastPlan;
import org.gas4j.RollPlan;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.SavedModel;
import org.gas4j.spark.Chunks.Part;

/**
 * Fits, forecasts, updates and rolls each series of a table in long form, in any row order. Every
 * result is a lazy Dataset with a row for each series; where {@code error} is not null, it says why
 * the other columns are. Each method that returns a {@code GasSpark} returns a changed copy.
 */
@SuppressWarnings("serial") // The lists are the JDK's, which are serializable.
public final class GasSpark implements Serializable {
  private static final long serialVersionUID = 1;

  private final Spec spec;
  private final FitOptions options;
  private final List<String> columns;
  private final double[] levels;
  private final long seed;

  private GasSpark(
      Spec spec, FitOptions options, List<String> columns, double[] levels, long seed) {
    this.spec = spec;
    this.options = options;
    this.columns = columns;
    this.levels = levels;
    this.seed = seed;
  }

  /**
   * Takes a univariate specification, for the columns {@code series}, {@code time}, {@code value}
   * and its regressors. With saved models only its regressors matter.
   */
  public static GasSpark of(Spec spec) {
    if (Engine.shared().law(spec.distribution()).isMultivariate()) {
      throw new InvalidInputException(
          "a table in long form has one value a row, and "
              + spec.distribution()
              + " needs several");
    }
    return new GasSpark(
        spec,
        FitOptions.defaults(),
        List.of("series", "time", "value"),
        new double[] {0.01, 0.05},
        1);
  }

  /** Sets the options of each fit. */
  public GasSpark options(FitOptions fitOptions) {
    return new GasSpark(spec, fitOptions, columns, levels, seed);
  }

  /** Names the input's columns. */
  public GasSpark columns(String series, String time, String value) {
    return new GasSpark(spec, options, List.of(series, time, value), levels, seed);
  }

  /** Sets the levels of quantiles, shortfalls and their backtests; by default 0.01 and 0.05. */
  public GasSpark levels(double... values) {
    for (double level : values) {
      if (!(level > 0 && level < 1)) {
        throw new InvalidInputException("a level must be strictly between 0 and 1, got " + level);
      }
    }
    return new GasSpark(spec, options, columns, values.clone(), seed);
  }

  /** Sets the seed that each series' own derives from; by default 1. */
  public GasSpark seed(long value) {
    return new GasSpark(spec, options, columns, levels, value);
  }

  /** Returns a series' seed, which depends on its name and not on partitions or retries. */
  public long seedOf(String series) {
    return seed
        + UUID.nameUUIDFromBytes(series.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits();
  }

  /** Fits each series. The column {@code model} holds it in the format of a saved model. */
  public Dataset<Row> fit(Dataset<Row> data) {
    return run(
        observations(data),
        Results.FIT,
        (gas, bundle) -> Results.of(gas.fit(spec, bundle.series(), options)));
  }

  /** Takes new rows into the models of {@link #fit} or of an earlier update, without a refit. */
  public Dataset<Row> update(Dataset<Row> models, Dataset<Row> data) {
    return run(
        observations(data).union(Chunks.ofModels(models)),
        Results.UPDATE,
        (gas, bundle) -> {
          SavedModel saved = bundle.model(gas);
          return Results.of(saved, saved.state().update(bundle.series()));
        });
  }

  /** Forecasts from the models of {@link #fit} or {@link #update}. */
  public Dataset<Row> forecast(Dataset<Row> models, int horizon, int draws) {
    return forecastChunks(Chunks.ofModels(models), horizon, draws);
  }

  /** Forecasts from models with regressors, whose next values are in long form too. */
  public Dataset<Row> forecast(Dataset<Row> models, Dataset<Row> future, int horizon, int draws) {
    Dataset<Row> chunks =
        Chunks.of(future, Part.FUTURE, columns.get(0), columns.get(1), regressors());
    return forecastChunks(chunks.union(Chunks.ofModels(models)), horizon, draws);
  }

  private Dataset<Row> forecastChunks(Dataset<Row> chunks, int horizon, int draws) {
    ForecastPlan.horizon(horizon).draws(draws); // A bad plan should fail here, not in every row.
    return run(
        chunks,
        Results.FORECAST,
        (gas, bundle) -> {
          SavedModel saved = bundle.model(gas);
          ForecastPlan plan = ForecastPlan.horizon(horizon).draws(draws).seed(seedOf(bundle.name));
          for (Map.Entry<String, double[]> future : bundle.future().entrySet()) {
            plan = plan.future(future.getKey(), future.getValue());
          }
          return Results.of(saved.state().forecast(plan), levels, saved.warnings());
        });
  }

  /** Rolls over each series and backtests its forecasts. */
  public Dataset<Row> roll(Dataset<Row> data, RollPlan plan) {
    return run(
        observations(data),
        Results.ROLL,
        (gas, bundle) ->
            Results.of(
                gas.roll(gas.forecaster(spec, options), bundle.series(), plan),
                levels,
                seedOf(bundle.name)));
  }

  private List<String> regressors() {
    return spec.regressors().values().stream().flatMap(List::stream).distinct().toList();
  }

  private Dataset<Row> observations(Dataset<Row> data) {
    Engine.shared()
        .forecaster(spec, options); // A bad specification should fail here, not in every row.
    List<String> numbers = new ArrayList<>(List.of(columns.get(2)));
    numbers.addAll(regressors());
    return Chunks.of(data, Part.DATA, columns.get(0), columns.get(1), numbers);
  }

  private Dataset<Row> run(Dataset<Row> chunks, StructType schema, Task.Work work) {
    // A stated number of partitions, or Spark would merge them by size and leave cores idle.
    int partitions =
        Integer.parseInt(chunks.sparkSession().conf().get("spark.sql.shuffle.partitions"));
    return chunks
        .repartition(partitions, col("series"))
        .groupBy(col("series"))
        .as(Encoders.STRING(), Encoders.row(Chunks.SCHEMA))
        .mapGroups(new Task(work, regressors(), schema.size()), Encoders.row(schema));
  }
}
