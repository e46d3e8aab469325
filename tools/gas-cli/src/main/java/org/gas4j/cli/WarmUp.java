package org.gas4j.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the usual commands once, so that the launcher learns which classes to archive. */
final class WarmUp {
  private WarmUp() {}

  /** Takes a folder for scratch files, which the caller removes. */
  public static void main(String[] args) {
    String sample = Path.of(args[0], "sample.csv").toString();
    String out = Path.of(args[0], "out.csv").toString();
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
    Main.run(
        console, "demo", "--out", sample, "--report", Path.of(args[0], "demo.html").toString());
    for (String command :
        List.of(
            "fit --dist sstd --vary location,scale",
            "fit --scaling inv --link scale=identity",
            "filter --target 0,1 --a 0,0.1 --b 0,0.9",
            "forecast --dist sstd --horizon 2 --draws 100",
            "roll --dist sstd --test-length 20 --refit-every 10")) {
      List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
      words.addAll(List.of(sample, "--columns", "y", "--rows", "1:300", "--json", "--out", out));
      Main.run(console, words.toArray(new String[0]));
    }
  }
}
