package org.gas4j.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.gas4j.Gas;
import org.openjdk.jmh.runner.RunnerException;

/** Runs a benchmark and prints its table. */
public final class Main {
  private Main() {}

  /** Takes {@code speed DATA_FOLDER} or {@code study [REPLICATIONS [MODELS]]}. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    if (args.length == 2 && args[0].equals("speed")) {
      System.out.print(
          new SpeedTable(Path.of(System.getProperty("gas.root")), Path.of(args[1]).toAbsolutePath())
              .measure());
    } else if (args.length >= 1 && args.length <= 3 && args[0].equals("study")) {
      new Study(Gas.create())
          .print(
              System.out,
              args.length > 1 ? Integer.parseInt(args[1]) : 200,
              args.length > 2 ? args[2] : "");
    } else {
      System.err.println("usage: bench speed DATA_FOLDER | study [REPLICATIONS [MODELS]] | spark");
      System.exit(2);
    }
  }
}
