package org.gas4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command in this process, with what it wrote. */
record Run(int status, String out, String err) {
  static final ObjectMapper JSON = new ObjectMapper();
  static final String GIVEN = " --dist std --target 0.1,1.5,6 --a 0,0.2,0 --b 0,0.95,0";

  /** 600 simulated rows, with the columns time, y, location, scale and shape. */
  static final String SAMPLE = gas("simulate --length 600" + GIVEN).done().out();

  /** Runs the words of a line, and then any further arguments, which may hold spaces. */
  static Run gas(String line, Object... more) {
    return piped("", line, more);
  }

  static Run piped(String input, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false),
            Stream.concat(Stream.of(line.split(" ")), Stream.of(more).map(Object::toString))
                .toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Path data(String name) {
    Path file = Path.of(System.getProperty("gas.data", ""), name);
    assumeTrue(
        Files.exists(file) || "true".equals(System.getenv("CI")), "the public data are absent");
    assertThat(file).exists();
    return file;
  }

  static List<String> keys(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** Returns a column of CSV that has no quotes, with NaN for an empty cell. */
  static double[] column(String csv, String name) {
    int index = List.of(csv.lines().findFirst().orElseThrow().split(",")).indexOf(name);
    return csv.lines()
        .skip(1)
        .map(line -> line.split(",", -1)[index])
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  Run done() {
    assertThat(status).as(err).isZero();
    return this;
  }

  List<JsonNode> objects() {
    List<JsonNode> objects = new ArrayList<>();
    try {
      for (String line : out.lines().toList()) {
        objects.add(JSON.readTree(line));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return objects;
  }

  JsonNode object() {
    assertThat(objects()).as(err).hasSize(1);
    return objects().get(0);
  }
}
