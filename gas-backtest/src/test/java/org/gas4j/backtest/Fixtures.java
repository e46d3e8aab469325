package org.gas4j.backtest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.stream.StreamSupport;
import org.assertj.core.data.Offset;
import org.gas4j.Gas;
import org.gas4j.Predictions;
import org.gas4j.Series;

final class Fixtures {
  static final Gas GAS = Gas.create();

  private Fixtures() {}

  /** Figures from the R package GAS 0.3.4 and, for the CRPS, from adaptive integration. */
  static JsonNode reference(String key) {
    try (InputStream in = Fixtures.class.getResourceAsStream("/backtests.json")) {
      return new ObjectMapper().readTree(in).get(key);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[] numbers(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false)
        .mapToDouble(JsonNode::asDouble)
        .toArray();
  }

  static double[] of(double... values) {
    return values;
  }

  static Offset<Double> millionthOf(double value) {
    return Offset.offset(1e-6 * Math.abs(value));
  }

  /** The same law for every row. */
  static Predictions constant(String law, double[] parameters, double... observed) {
    return Predictions.of(
        GAS.law(law),
        Series.of(observed),
        Collections.nCopies(observed.length, parameters).toArray(double[][]::new));
  }
}
