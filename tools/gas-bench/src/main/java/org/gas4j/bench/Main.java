package org.gas4j.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.runner.RunnerException;

/** Runs a benchmark and prints its table. */
public final class Main {
  private Main() {}

  /** Takes {@code speed DATA_FOLDER} or {@code study [REPLICATIONS]}. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    if (args.length == 2 && args[0].equals("speed")) {
      System.out.print(
          new SpeedTable(Path.of(System.getProperty("gas.root")), Path.of(args[1]).toAbsolutePath())
              .measure());
    } else {
      System.err.println("usage: bench speed DATA_FOLDER, which holds dji30ret.csv and cpichg.csv");
      System.exit(2);
    }
  }
}
