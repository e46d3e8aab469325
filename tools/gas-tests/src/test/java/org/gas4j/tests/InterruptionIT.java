package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptionIT {
  @Test
  void signalEndsLongWorkAndLeavesTheOldFileAlone(@TempDir Path folder) throws Exception {
    Shell.run(
            folder,
            Shell.GAS,
            "simulate",
            "--target=0,1",
            "--a=0,0.1",
            "--b=0,0.95",
            "--length=400000",
            "--out=y.csv")
        .done();
    Path old = Files.writeString(folder.resolve("forecasts.csv"), "yesterday's");
    // Hours of work. A build started in the background ignores Ctrl-C's own signal, so the test
    // sends the one that Java treats alike.
    Process process =
        new ProcessBuilder(
                Shell.GAS.toString(),
                "roll",
                "y.csv",
                "--columns=y",
                "--test-length=200000",
                "--out=forecasts.csv")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      File directory = folder.toFile();
      while (directory.list().length < 3 && process.isAlive()) {
        Thread.sleep(20);
      }
      assertThat(process.isAlive()).as("it is writing a new file beside the old").isTrue();
      process.destroy();
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(directory.list()).containsExactlyInAnyOrder("y.csv", "forecasts.csv");
      assertThat(old).hasContent("yesterday's");
    } finally {
      process.destroyForcibly();
    }
  }
}
