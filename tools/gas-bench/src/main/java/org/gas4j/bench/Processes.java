package org.gas4j.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs and times whole processes. */
final class Processes {
  private Processes() {}

  static String output(Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    List<String> words = Stream.of(command).map(Object::toString).toList();
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(words + " ended with the status " + process.exitValue());
    }
    return output;
  }

  /** Returns the median seconds of an odd number of runs. */
  static double seconds(int runs, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    double[] times = new double[runs];
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      output(environment, command);
      times[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[runs / 2];
  }
}
