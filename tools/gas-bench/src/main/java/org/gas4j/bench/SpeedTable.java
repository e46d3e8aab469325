package org.gas4j.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gas4j.Refit;
import org.gas4j.internal.util.Text;
import org.openjdk.jmh.runner.RunnerException;

/** Measures everything in one run, one thing at a time, and lays it out as Markdown. */
final class SpeedTable {
  private static final int DAYS = 5521;
  private static final Map<String, String> SMALL_HEAP = Map.of("GAS_OPTS", "-Xmx256m");

  private final Path root;
  private final Path data;
  private final Path stocks;
  private final StringBuilder text = new StringBuilder();

  SpeedTable(Path root, Path data) {
    this.root = root;
    this.data = data;
    stocks = data.resolve("dji30ret.csv");
    System.setProperty("gas.data", data.toString());
  }

  String measure() throws IOException, InterruptedException, RunnerException {
    Workloads.stocks(); // So that absent data show now and not in ten minutes.
    System.err.println("timing the R package, if it is installed");
    Peer peer = new Peer(data);
    System.err.println("timing warm runs");
    WarmRuns warm = new WarmRuns(data);
    System.err.println("timing whole processes");
    text.append(
        String.format(
            Locale.ROOT,
            "Java %s, %d processors, R package %s.%n",
            Runtime.version(),
            Runtime.getRuntime().availableProcessors(),
            peer.version.isEmpty() ? "absent" : "GAS " + peer.version));
    againstPeer(peer, warm);
    againstOurselves(warm);
    limits(warm);
    return text.toString();
  }

  private double gas(
      int runs, Map<String, String> environment, String command, Path file, String options)
      throws IOException, InterruptedException {
    Stream<Object> words =
        Stream.concat(
            Stream.of(root.resolve("gas"), command, file, "--threads", 1),
            Stream.of(options.split(" ")));
    return Processes.seconds(runs, environment, words.toArray());
  }

  private void againstPeer(Peer peer, WarmRuns warm) throws IOException, InterruptedException {
    Processes.output(
        Map.of(), root.resolve("gas"), "--version"); // The first run writes the class archive.
    header("work, on one thread", "gas4j", "R package", "times faster", "target");
    double window = peer.seconds("sixWindows") / 6;
    faster(
        "`sstd` roll of 30 stocks, whole process in a 256 MB heap (R: 6 of the 900 windows, scaled"
            + " up)",
        gas(5, SMALL_HEAP, "roll", stocks, "--dist sstd --test-length 3000 --refit-every 100"),
        900 * window,
        1000);
    faster(
        "`sstd` fit of 5,521 days with standard errors, warm",
        warm.seconds("fit"),
        peer.seconds("fit"),
        300);
    faster(
        "the same, whole process",
        gas(9, Map.of(), "fit", stocks, "--columns AA --dist sstd"),
        peer.seconds("fitProcess"),
        8);
    faster(
        "`mvt` fit of 3 stocks and 2,521 days with standard errors, warm",
        warm.seconds("jointFit"),
        peer.seconds("jointFit"),
        300);
    double pass = peer.seconds("wideFilter200") * DAYS / 200;
    faster(
        "`mvt` filter of 30 stocks, warm (R: 200 of the 5,521 days, scaled up)",
        warm.seconds("wideFilter"),
        pass,
        400);
    faster(
        "`mvt` fit of 30 stocks, whole process in a 1 GB heap (R: two such filter passes)",
        gas(
            1,
            Map.of("GAS_OPTS", "-Xmx1g"),
            "fit",
            stocks,
            "--dist mvt --vary scale,correlation --errors none"),
        2 * pass,
        1);
    faster(
        "12-step forecast with 10,000 paths, warm",
        warm.seconds("forecast10000"),
        peer.seconds("forecast"),
        25);
    faster("five CRPS on 3,000 days, warm", warm.seconds("crps"), peer.seconds("crps"), 50);
    faster(
        "one stock refitted daily for 3,000 days, whole process (R: three windows)",
        gas(3, Map.of(), "roll", stocks, "--columns AA --dist sstd --test-length 3000"),
        3 * window,
        1);
    faster(
        "the whole Dow Jones study, on all processors (R: one stock's 30 windows, scaled up)",
        Processes.seconds(1, Map.of(), root.resolve("examples/dow-jones-study.sh"), stocks),
        30 * window,
        1);
  }

  private void againstOurselves(WarmRuns warm) {
    header("warm", "time", "against", "ratio", "target");
    atMost(
        "the `sstd` filter against a bare loop",
        warm.seconds("filter"),
        warm.seconds("bareLoop"),
        1.3);
    atMost(
        "likelihood with gradient against the filter",
        warm.seconds("gradient"),
        warm.seconds("filter"),
        3);
    atMost(
        "a fit with only a log density against the built-in law",
        warm.seconds("densityOnlyFit"),
        warm.seconds("builtInFit"),
        50);
    double speedUp = warm.seconds("roll") / warm.seconds("rollOnTwoThreads");
    row(
        "the roll on one thread against two",
        time(warm.seconds("roll")),
        time(warm.seconds("rollOnTwoThreads")),
        Text.rounded(speedUp, 3),
        verdict("at least", 1.7, speedUp >= 1.7));
    for (List<String> pair :
        List.of(
            List.of("1,000,000 rows against 100,000", "longFit1000000", "longFit100000"),
            List.of("30 series against 3", "roll", "rollOfThree"),
            List.of("100,000 paths against 10,000", "forecast100000", "forecast10000"))) {
      atMost(pair.get(0), warm.seconds(pair.get(1)), warm.seconds(pair.get(2)), 12);
      double large = warm.bytes(pair.get(1));
      double small = warm.bytes(pair.get(2));
      row(
          "the same, in memory allocated",
          megabytes(large),
          megabytes(small),
          Text.rounded(large / small, 3),
          verdict("at most", 12, large <= 12 * small));
    }
  }

  private void limits(WarmRuns warm) throws IOException, InterruptedException {
    header("check", "result");
    double bytes = (warm.bytes("filter") - warm.bytes("shortFilter")) / (0.9 * DAYS);
    row(
        "bytes that the filter allocates for each observation",
        String.format(Locale.ROOT, "%.2f", Math.max(bytes, 0)));
    Path file = Files.createTempFile("million", ".csv");
    try {
      gas(
          1,
          Map.of(),
          "simulate",
          Path.of("--out=" + file),
          "--dist sstd --target 0,2,1,7 --a 0,0.03,0,0 --b 0,0.99,0,0 --length 1000000");
      row(
          "a fit of a million rows, whole process in a 256 MB heap",
          time(gas(1, SMALL_HEAP, "fit", file, "--columns y --dist sstd")));
    } finally {
      Files.delete(file);
    }
    List<Refit> windows =
        Workloads.roll(Workloads.stocks(), 2).stream()
            .flatMap(roll -> roll.refits().stream())
            .toList();
    long good =
        windows.stream()
            .filter(
                refit ->
                    refit.logLikelihood()
                        > Workloads.GAS.fit(Workloads.SSTD, refit.window()).logLikelihood() - 0.01)
            .count();
    row(
        "windows whose warm-started fit is within 0.01 of a cold one, or above it",
        good + " of " + windows.size());
  }

  private void faster(String work, double ours, double theirs, double target) {
    double ratio = theirs / ours;
    row(
        work,
        time(ours),
        time(theirs),
        Text.rounded(ratio, 3),
        verdict("at least", target, !(ratio < target)));
  }

  private void atMost(String work, double ours, double baseline, double target) {
    row(
        work,
        time(ours),
        time(baseline),
        Text.rounded(ours / baseline, 3),
        verdict("at most", target, ours <= target * baseline));
  }

  private static String verdict(String side, double target, boolean met) {
    return side + " " + Text.exact(target) + (met ? "" : ": **missed**");
  }

  private static String time(double seconds) {
    if (Double.isNaN(seconds)) {
      return "-";
    }
    return seconds < 0.5
        ? Text.rounded(1000 * seconds, 3) + " ms"
        : Text.rounded(seconds, 3) + " s";
  }

  private static String megabytes(double bytes) {
    return Text.rounded(bytes / 1e6, 3) + " MB";
  }

  private void header(String... titles) {
    text.append('\n');
    row(titles);
    text.append("| --- ".repeat(titles.length)).append("|\n");
  }

  private void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }
}
