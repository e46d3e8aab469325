package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.Gas;
import org.gas4j.GivenCoefficients;
import org.gas4j.Spec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's commands and Java snippets, in a folder that has the files they name. */
class ManualIT {
  private static final int ROWS = 3_500;

  /** What a snippet may take for granted. */
  private static final String PRELUDE =
      """
      import java.nio.file.*; import java.util.*;
      import org.gas4j.*; import org.gas4j.api.*; import org.gas4j.backtest.*; import org.gas4j.io.*; import org.gas4j.report.*;
      class Snippets {
        static Series read(String file) { return Selection.all().from(TableReader.read(Path.of(file))).get(0); }
        static Gas gas = Gas.create();
        static Series returns = read("returns.csv"), inflation = read("inflation.csv"), recessions = read("recessions.csv");
        static Fit fit = gas.fit(Spec.of("std"), inflation);
        public static void main(String[] args) throws Exception {
      """;

  @TempDir private static Path folder;

  /** The page on Spark is run by that module's tests, which have Spark. */
  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      List<Path> pages =
          docs.filter(page -> page.toString().endsWith(".md") && !page.endsWith("spark.md"))
              .sorted()
              .toList();
      return Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), pages.stream());
    }
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a page's blocks, but for the listings of source files that {@link GuidesIT} checks. */
  private static List<String> blocks(Path page, String language) {
    return Pattern.compile("(?<!-->\n)```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(read(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static void table(String file, String header, int rows, IntFunction<Object> value)
      throws IOException {
    Files.writeString(
        folder.resolve(file),
        IntStream.range(0, rows)
            .mapToObj(t -> LocalDate.of(2010, 1, 1).plusDays(t) + "," + value.apply(t) + "\n")
            .collect(Collectors.joining("", "date," + header + "\n", "")));
  }

  private static void script(String name, String body) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(folder.resolve(name).getParent())
                .resolve(Path.of(name).getFileName()),
            "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  @BeforeAll
  static void furnish() throws IOException {
    double[] y =
        Gas.create()
            .model(
                Spec.of("std"),
                GivenCoefficients.ofTarget(
                    new double[] {0, 1, 6},
                    new double[] {0.2, 0.2, 0},
                    new double[] {0.8, 0.97, 0}))
            .simulate(ROWS, 1)
            .series()
            .column(0);
    double[] sums = y.clone();
    Arrays.parallelPrefix(sums, Double::sum);
    table("returns.csv", "ret", ROWS, t -> y[t]);
    table("inflation.csv", "cpi", 600, t -> y[t]);
    table("prices.csv", "close", ROWS, t -> 50 * Math.exp(sums[t] / 100));
    table("recessions.csv", "USREC", ROWS, t -> t % 700 < 90 ? 1 : 0);
    Files.copy(folder.resolve("prices.csv"), folder.resolve("AAPL.csv"));
    Files.createSymbolicLink(folder.resolve("gas"), Shell.GAS);
    // This build has made the examples already, and the benchmarks take too long for it.
    script("bin/mvn", "true");
    script(
        "tools/gas-bench/bench", "test -x '" + Shell.ROOT.resolve("tools/gas-bench/bench") + "'");
    Files.createSymbolicLink(
        folder.resolve("examples"), Shell.ROOT.resolve("tools/gas-tests/target/examples"));
    Path services = Files.createDirectories(folder.resolve("descent/META-INF/services"));
    Files.writeString(
        services.resolve("org.gas4j.api.Optimizer"), "org.gas4j.testkit.GradientDescent");
    Files.createDirectory(folder.resolve("plugins"));
    Shell.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin/jar"),
            "cf",
            "plugins/descent.jar",
            "-C",
            "descent",
            ".",
            "-C",
            Shell.ROOT.resolve("tools/gas-testkit/target/test-classes"),
            "org/gas4j/testkit/GradientDescent.class")
        .done();
  }

  /** Pages run in order and share the folder, as they would for a reader. */
  @ParameterizedTest
  @MethodSource("pages")
  void commandsSucceedAndLinksLead(Path page) {
    for (String block : blocks(page, "sh")) {
      ProcessBuilder builder =
          new ProcessBuilder("bash", "-eo", "pipefail", "-c", block).directory(folder.toFile());
      builder
          .environment()
          .merge(
              "PATH",
              folder + File.pathSeparator + folder.resolve("bin"),
              (old, ours) -> ours + File.pathSeparator + old);
      Shell run = Shell.run(builder);
      assertThat(run.status()).as("%s in %s: %s", block, page, run.err()).isZero();
    }
    Pattern.compile("]\\(([^)#:]+)[)#]")
        .matcher(read(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  @Test
  void javaSnippetsCompileAndRun() throws IOException {
    List<String> snippets = pages().flatMap(page -> blocks(page, "java").stream()).toList();
    assertThat(snippets).hasSizeGreaterThan(4);
    Files.writeString(
        folder.resolve("Snippets.java"),
        snippets.stream().collect(Collectors.joining("}\n{\n", PRELUDE + "{\n", "}}}")));
    Path libraries = Shell.ROOT.resolve("tools/gas-cli/target/lib");
    Shell run =
        Shell.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin/java"),
            "-cp",
            libraries + "/*",
            "Snippets.java");
    assertThat(run.done().out()).contains("log-likelihood");
  }
}
