package org.gas4j.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The times of the R package GAS, on one thread, where someone has installed it. */
final class Peer {
  private static final Map<String, String> ONE_THREAD =
      Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1");

  private final Map<String, Double> seconds = new HashMap<>();
  final String version;

  Peer(Path data) throws IOException, InterruptedException {
    version = installedVersion();
    if (version.isEmpty()) {
      return;
    }
    Path script = Files.createTempFile("peer", ".R");
    try (InputStream in = Objects.requireNonNull(Peer.class.getResourceAsStream("peer.R"))) {
      Files.copy(in, script, StandardCopyOption.REPLACE_EXISTING);
      Processes.output(ONE_THREAD, "Rscript", script, data)
          .lines()
          .filter(line -> line.matches("\\w+ [\\d.]+ "))
          .map(line -> line.split(" ", -1))
          .forEach(words -> seconds.put(words[0], Double.valueOf(words[1])));
      seconds.put("fitProcess", Processes.seconds(1, ONE_THREAD, "Rscript", script, data, "fit"));
    } finally {
      Files.delete(script);
    }
  }

  private static String installedVersion() throws InterruptedException {
    try {
      return Processes.output(Map.of(), "Rscript", "-e", "cat(format(packageVersion('GAS')))");
    } catch (IOException absent) {
      return "";
    }
  }

  /** Returns a time, or NaN without the package. */
  double seconds(String workload) {
    return seconds.getOrDefault(workload, Double.NaN);
  }
}
