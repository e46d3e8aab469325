package org.gas4j.spark;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.gas4j.Gas;
import org.gas4j.Series;
import org.gas4j.Times;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.ModelFile;
import org.gas4j.io.SavedModel;
import org.gas4j.spark.Chunks.Part;

/** Everything that the shuffle brought together for one series. */
final class Bundle {
  final String name;
  private final List<String> regressors;
  private final Map<Part, ByteArrayOutputStream> bytes = new EnumMap<>(Part.class);
  private final Map<Part, String> kinds = new EnumMap<>(Part.class);
  private int models;

  Bundle(String name, Iterator<Row> chunks, List<String> regressors) {
    this.name = name;
    this.regressors = regressors;
    while (chunks.hasNext()) {
      Row chunk = chunks.next();
      Part part = Part.valueOf(chunk.getString(1));
      kinds.put(part, chunk.getString(2));
      bytes
          .computeIfAbsent(part, unused -> new ByteArrayOutputStream())
          .writeBytes(chunk.<byte[]>getAs(3));
      models += part == Part.MODEL ? 1 : 0;
    }
  }

  private byte[] bytes(Part part) {
    return bytes.getOrDefault(part, new ByteArrayOutputStream()).toByteArray();
  }

  /** Returns the observations in time order. */
  Series series() {
    List<String> labels = new ArrayList<>();
    double[][] columns = unpack(Part.DATA, 1 + regressors.size(), labels);
    Series series = Series.of(name, columns[0]).withTimes(Times.of(labels));
    for (int i = 0; i < regressors.size(); i++) {
      series = series.withRegressor(regressors.get(i), columns[i + 1]);
    }
    return series;
  }

  /** Returns each regressor's future values in time order. */
  Map<String, double[]> future() {
    double[][] columns = unpack(Part.FUTURE, regressors.size(), new ArrayList<>());
    return IntStream.range(0, columns.length)
        .boxed()
        .collect(Collectors.toMap(regressors::get, i -> columns[i]));
  }

  SavedModel model(Gas gas) {
    if (models == 0 && bytes.containsKey(Part.FAILURE)) {
      throw new InvalidInputException(
          "the series has no model: " + new String(bytes(Part.FAILURE), StandardCharsets.UTF_8));
    }
    if (models != 1) {
      throw new InvalidInputException("the series needs one saved model, got " + models);
    }
    return ModelFile.fromJson(gas, new String(bytes(Part.MODEL), StandardCharsets.UTF_8)).get(0);
  }

  private double[][] unpack(Part part, int width, List<String> labels) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes(part));
    int stride = Long.BYTES * (width + 1);
    long[] keys = new long[buffer.capacity() / stride];
    Arrays.setAll(keys, row -> buffer.getLong(row * stride));
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    TimeKind kind = TimeKind.valueOf(kinds.getOrDefault(part, TimeKind.NUMBER.name()));
    for (int row = 0; row < sorted.length; row++) {
      if (sorted[row] == Chunks.NO_TIME) {
        throw new InvalidInputException(
            "a row's time is null or not a date; every row needs a time");
      }
      if (row > 0 && sorted[row] == sorted[row - 1]) {
        throw new InvalidInputException(
            "the time " + kind.label(sorted[row]) + " appears twice; times must differ");
      }
      labels.add(kind.label(sorted[row]));
    }
    double[][] columns = new double[width][keys.length];
    for (int row = 0; row < keys.length; row++) {
      int place = keys[row] == sorted[row] ? row : Arrays.binarySearch(sorted, keys[row]);
      for (int i = 0; i < width; i++) {
        columns[i][place] = buffer.getDouble(row * stride + Long.BYTES * (i + 1));
      }
    }
    return columns;
  }
}
