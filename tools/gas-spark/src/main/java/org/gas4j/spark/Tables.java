package org.gas4j.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.to_json;

import java.util.Locale;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Reads and writes the main class's tables: CSV where a path ends in .csv, and otherwise Parquet.
 */
final class Tables {
  private Tables() {}

  private static boolean isCsv(String path) {
    return path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?");
  }

  private static DataFrameReader reader() {
    return SparkSession.builder().getOrCreate().read();
  }

  private static DataFrameReader csvReader() {
    return reader().option("header", true).option("escape", "\"").option("mode", "FAILFAST");
  }

  static Dataset<Row> longForm(String path, String seriesColumn) {
    if (!isCsv(path)) {
      return reader().parquet(path);
    }
    StructType schema = new StructType();
    for (StructField field :
        csvReader()
            .option("nullValue", "NA")
            .option("inferSchema", true)
            .csv(path)
            .schema()
            .fields()) {
      // A name stays text, so that 007 is not 7.
      schema =
          schema.add(
              field.name(),
              field.name().equalsIgnoreCase(seriesColumn)
                  ? DataTypes.StringType
                  : field.dataType());
    }
    return csvReader().option("nullValue", "NA").schema(schema).csv(path);
  }

  static Dataset<Row> models(String path) {
    return isCsv(path) ? csvReader().option("multiLine", true).csv(path) : reader().parquet(path);
  }

  /** Writes a result; in CSV a nested column becomes JSON. */
  static void write(String path, Dataset<Row> result) {
    if (!isCsv(path)) {
      result.write().parquet(path);
      return;
    }
    Dataset<Row> flat = result;
    for (StructField field : result.schema().fields()) {
      if (field.dataType().typeName().matches("array|map|struct")) {
        flat = flat.withColumn(field.name(), to_json(col(field.name())));
      }
    }
    flat.write().option("header", true).option("escape", "\"").csv(path);
  }
}
