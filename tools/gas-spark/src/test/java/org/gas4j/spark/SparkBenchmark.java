package org.gas4j.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.gas4j.Series;
import org.gas4j.io.ModelFile;
import org.gas4j.io.SavedModel;

/**
 * Fits simulated panels on Spark, from Parquet to Parquet, and with the library alone in memory.
 */
public final class SparkBenchmark {
  private static final int POINTS = 1_000;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private SparkBenchmark() {}

  private static Series series(long index) {
    return Series.of("s" + index, Panels.TRUTH.simulate(POINTS, index).series().column(0));
  }

  /** Prints the table. */
  public static void main(String[] args) throws IOException {
    SparkSession spark = Panels.session(CORES, 4 * CORES);

    Path folder = Files.createTempDirectory("gas-spark");
    try {
      measure(spark, 2_000, folder); // Start-up and compilation.
      System.out.println(
          "| series of 1,000 points | library | Spark | ratio |\n| --- | --- | --- | --- |");
      for (int count : new int[] {1_000, 3_000, 10_000}) {
        double[] seconds = measure(spark, count, folder);
        System.out.printf(
            "| %,d | %.2f s | %.2f s | %.2f |%n",
            count, seconds[0], seconds[1], seconds[1] / seconds[0]);
      }
    } finally {
      spark.stop();
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  static void write(SparkSession spark, int count, String path) {
    FlatMapFunction<Long, Row> rows =
        index -> {
          Series series = series(index);
          return IntStream.range(0, POINTS)
              .mapToObj(t -> RowFactory.create(series.name(), t + 1, series.value(t)))
              .iterator();
        };
    spark
        .range(count)
        .flatMap(rows, Encoders.row(StructType.fromDDL("series string, time int, value double")))
        .write()
        .parquet(path);
  }

  /** Returns the median seconds of three runs of each, taken in turn. */
  private static double[] measure(SparkSession spark, int count, Path folder) {
    String input = folder.resolve("panel" + count).toString();
    write(spark, count, input);
    List<Series> panel = IntStream.range(0, count).mapToObj(SparkBenchmark::series).toList();
    double[][] seconds = new double[2][3];
    for (int run = 0; run < 3; run++) {
      long start = System.nanoTime();
      Panels.GAS.each(
          panel,
          series -> ModelFile.toJson(List.of(SavedModel.of(Panels.GAS.fit(Panels.SPEC, series)))));
      long middle = System.nanoTime();
      Dataset<Row> fits = GasSpark.of(Panels.SPEC).fit(spark.read().parquet(input));
      fits.write().mode("overwrite").parquet(folder.resolve("fits").toString());
      seconds[0][run] = (middle - start) / 1e9;
      seconds[1][run] = (System.nanoTime() - middle) / 1e9;
    }
    return Stream.of(seconds)
        .mapToDouble(runs -> Arrays.stream(runs).sorted().toArray()[1])
        .toArray();
  }
}
