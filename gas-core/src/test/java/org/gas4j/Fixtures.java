package org.gas4j;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The engine, reference figures, public data and simulated series that tests share. */
public final class Fixtures {
  public static final Gas GAS = Gas.create();

  private Fixtures() {}

  public static Stream<JsonNode> reference(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream("/" + name)) {
      return StreamSupport.stream(new ObjectMapper().readTree(in).spliterator(), false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] numbers(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false)
        .mapToDouble(node -> node.isNull() ? Double.NaN : node.asDouble())
        .toArray();
  }

  public static double[] of(double... values) {
    return values;
  }

  /** Reads a column of a public data set; without the data a test is skipped, except in CI. */
  public static Series data(String file, String column) {
    Path path = Path.of(System.getProperty("gas.data", "."), file);
    assumeTrue(
        Files.exists(path) || "true".equals(System.getenv("CI")),
        "the public data set " + path + " is absent");
    try {
      List<String> lines = Files.readAllLines(path);
      int index = Arrays.asList(lines.get(0).split(",")).indexOf(column);
      return Series.of(
          column,
          lines.stream()
              .skip(1)
              .map(line -> line.split(",", -1)[index])
              .mapToDouble(cell -> cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
              .toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A Student t model of daily returns, whose scale varies. */
  public static Model returns() {
    return GAS.model(
        Spec.of("std"),
        GivenCoefficients.ofTarget(of(0.05, 1.2, 6), of(0, 0.2, 0), of(0, 0.97, 0)));
  }

  public static Series scaled(Series series, double factor) {
    return Series.of(series.name(), Arrays.stream(series.column(0)).map(y -> y * factor).toArray());
  }
}
