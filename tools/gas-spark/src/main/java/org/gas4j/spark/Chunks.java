package org.gas4j.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.encode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gas4j.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Packs each series' rows into byte arrays before the shuffle. Moving and sorting a Spark row for
 * every observation would cost more than fitting it.
 */
final class Chunks {
  /** What a chunk holds. */
  enum Part {
    DATA,
    FUTURE,
    MODEL,
    FAILURE
  }

  static final StructType SCHEMA =
      new StructType()
          .add("series", "string")
          .add("part", "string")
          .add("timeKind", "string")
          .add("bytes", "binary");

  /** Stands for a time that is null or no date. */
  static final long NO_TIME = Long.MIN_VALUE;

  /** Rows that a task holds before it hands its chunks on. */
  private static final int BATCH = 1 << 20;

  private Chunks() {}

  /** Packs the time and then some numeric columns, eight bytes each. */
  static Dataset<Row> of(
      Dataset<Row> table, Part part, String series, String time, List<String> numbers) {
    TimeKind kind = TimeKind.of(time, field(table, time).dataType());
    List<Column> columns =
        new ArrayList<>(
            List.of(
                column(table, series).cast(DataTypes.StringType), kind.key(column(table, time))));
    for (String name : numbers) {
      StructField field = field(table, name);
      if (!(field.dataType() instanceof NumericType)
          && !field.dataType().equals(DataTypes.BooleanType)) {
        throw new InvalidInputException(
            "the column " + name + " must hold numbers, got " + field.dataType().simpleString());
      }
      columns.add(column(table, name).cast(DataTypes.DoubleType));
    }
    MapPartitionsFunction<Row, Row> packing = rows -> new Packer(rows, part, kind);
    return table
        .select(columns.toArray(new Column[0]))
        .mapPartitions(packing, Encoders.row(SCHEMA));
  }

  /** Takes saved models or, for a series that has none, the reason. */
  static Dataset<Row> ofModels(Dataset<Row> models) {
    Column model = column(models, "model");
    Column reason = List.of(models.columns()).contains("error") ? col("error") : lit(null);
    return models
        .select(
            column(models, "series").cast(DataTypes.StringType),
            when(model.isNull(), Part.FAILURE.name()).otherwise(Part.MODEL.name()),
            lit(""),
            encode(coalesce(model, reason, lit("none was given")), "UTF-8"))
        .toDF(SCHEMA.fieldNames());
  }

  private static StructField field(Dataset<Row> table, String name) {
    return Arrays.stream(table.schema().fields())
        .filter(field -> field.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no column '"
                        + name
                        + "'; choose from "
                        + String.join(", ", table.columns())));
  }

  private static Column column(Dataset<Row> table, String name) {
    return col("`" + field(table, name).name().replace("`", "``") + "`");
  }

  /** Turns one partition's rows into chunks. */
  private static final class Packer implements Iterator<Row> {
    private final Iterator<Row> rows;
    private final Part part;
    private final TimeKind kind;
    private Iterator<Map.Entry<@Nullable String, ByteBuffer>> ready = Collections.emptyIterator();

    Packer(Iterator<Row> rows, Part part, TimeKind kind) {
      this.rows = rows;
      this.part = part;
      this.kind = kind;
    }

    @Override
    public boolean hasNext() {
      return ready.hasNext() || rows.hasNext();
    }

    @Override
    public Row next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (!ready.hasNext()) {
        ready = pack().entrySet().iterator();
      }
      Map.Entry<@Nullable String, ByteBuffer> chunk = ready.next();
      return RowFactory.create(
          chunk.getKey(),
          part.name(),
          kind.name(),
          Arrays.copyOf(chunk.getValue().array(), chunk.getValue().position()));
    }

    private Map<@Nullable String, ByteBuffer> pack() {
      Map<@Nullable String, ByteBuffer> buffers = new HashMap<>();
      for (int count = 0; count < BATCH && rows.hasNext(); count++) {
        Row row = rows.next();
        ByteBuffer buffer = buffers.get(row.getString(0));
        if (buffer == null || !buffer.hasRemaining()) {
          buffer =
              buffer == null
                  ? ByteBuffer.allocate(32 * (row.length() - 1))
                  : ByteBuffer.allocate(2 * buffer.capacity()).put(buffer.flip());
          buffers.put(row.getString(0), buffer);
        }
        buffer.putLong(row.isNullAt(1) ? NO_TIME : row.getLong(1));
        for (int i = 2; i < row.length(); i++) {
          buffer.putDouble(row.isNullAt(i) ? Double.NaN : row.getDouble(i));
        }
      }
      return buffers;
    }
  }
}
