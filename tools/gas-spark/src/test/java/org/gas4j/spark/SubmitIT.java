package org.gas4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the page on Spark: its command against the one jar, with a plugin, and its Java snippet. */
class SubmitIT {
  private static final Path ROOT = Path.of(System.getProperty("gas.root"));
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir private Path folder;

  private static String block(String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(ROOT.resolve("docs/spark.md")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static void tool(String name, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  private void buildThePlugin() {
    Path source = ROOT.resolve("examples/logistic-plugin/src/main");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        CLASS_PATH,
        "-d",
        folder.resolve("plugin"),
        source.resolve("java/com/example/logistic/Logistic.java"));
    tool(
        "jar",
        "cf",
        folder.resolve("logistic-plugin-1.0.jar"),
        "-C",
        folder.resolve("plugin"),
        ".",
        "-C",
        source.resolve("resources"),
        ".");
  }

  private void submit() throws Exception {
    Files.copy(Path.of("target/gas-spark.jar"), folder.resolve("gas-spark.jar"));
    // Spark's own jars alone, so that the one jar must bring all the rest.
    String spark =
        Stream.of(CLASS_PATH.split(File.pathSeparator))
            .filter(
                entry ->
                    !entry.matches(
                        ".*(target|org.gas4j|ejml|picocli|guice|commons-(numbers|rng|statistics)).*"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin/java").toString(), "-cp", spark));
    command.addAll(List.of(System.getProperty("spark.options").strip().split("\\s+")));
    command.addAll(
        List.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.sql.shuffle.partitions=2"));
    Stream.of(
            block("sh")
                .replace("\\\n", "")
                .replace("\"$MASTER\"", "local[2]")
                .strip()
                .split("\\s+"))
        .skip(1)
        .forEach(command::add);
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
  }

  @Test
  void thePageRuns() throws Exception {
    SparkSession spark = Panels.session(2, 2);
    try {
      SparkBenchmark.write(spark, 3, folder.resolve("panel.parquet").toString());
      buildThePlugin();
      submit();
      Dataset<Row> models = spark.read().parquet(folder.resolve("models.parquet").toString());
      assertThat(
              models
                  .where(
                      "distribution = 'logistic' and converged and model like '%\"libraryVersion\":"
                          + " \"0%'")
                  .count())
          .isEqualTo(3);

      Files.writeString(
          folder.resolve("Snippet.java"),
          "import org.apache.spark.sql.*; import org.gas4j.*; import org.gas4j.spark.*; public"
              + " class Snippet { public static void run(Dataset<Row> panel, Dataset<Row> today) {"
              + block("java")
              + "}}");
      tool("javac", "-proc:none", "-cp", CLASS_PATH, folder.resolve("Snippet.java"));
      Dataset<Row> panel = spark.read().parquet(folder.resolve("panel.parquet").toString());
      try (URLClassLoader loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
        loader
            .loadClass("Snippet")
            .getMethod("run", Dataset.class, Dataset.class)
            .invoke(null, panel.where("time < 1000"), panel);
      }
    } finally {
      spark.stop();
    }
  }
}
