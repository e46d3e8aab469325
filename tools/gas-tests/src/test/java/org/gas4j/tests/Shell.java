package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One finished process, with what it wrote. */
record Shell(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("gas.root")).toAbsolutePath();
  static final Path GAS = ROOT.resolve("gas");

  static Shell run(Path folder, Object... command) {
    return run(
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(folder.toFile()));
  }

  static Shell run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("gas", ".out");
      Path err = Files.createTempFile("gas", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
        return new Shell(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a public data set; without it a test is skipped, except in CI. */
  static Path data(String name) {
    Path file = Path.of(System.getProperty("gas.data"), name).toAbsolutePath();
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), file + " is absent");
    return file;
  }

  Shell done() {
    assertThat(status).as(out + err).isZero();
    return this;
  }

  List<JsonNode> objects() {
    try {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
