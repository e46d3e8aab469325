package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples, which Maven has built apart against the installed jars of this build. */
class ExamplesIT {
  private static final Path BUILT = Shell.ROOT.resolve("tools/gas-tests/target/examples");
  private static final String JAR = "logistic-plugin-1.0.jar";
  private static final Path PLUGIN = BUILT.resolve("logistic-plugin/target/" + JAR);
  private static final Path APPLICATION = BUILT.resolve("embedding/target/embedding-1.0.jar");
  private static final Path MODULES = BUILT.resolve("embedding/target/modules");
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final String MAIN = "com.example.embedding.Main";
  private static final String GIVEN = "--dist logistic --target 1,2 --a 0,0.1 --b 0,0.95";

  @TempDir static Path folder;

  private static Shell gas(String arguments) {
    String[] words = (arguments + " --plugins plugins").split(" ");
    return Shell.run(folder, Stream.concat(Stream.of(Shell.GAS), Stream.of(words)).toArray())
        .done();
  }

  private static JsonNode json(String arguments) {
    return gas(arguments + " --json").objects().get(0);
  }

  /** The closed form in Johnson, Kotz and Balakrishnan (1995), chapter 23. */
  private static double cdf(double y, double location, double scale) {
    return 1 / (1 + Math.exp((location - y) / scale));
  }

  private static double[] column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",")[index]))
        .toArray();
  }

  @BeforeAll
  static void dropTheJarInAFolderAndSimulate() throws IOException {
    Files.copy(PLUGIN, Files.createDirectory(folder.resolve("plugins")).resolve(JAR));
    gas("simulate " + GIVEN + " --length 3000 --seed 1 --out sample.csv");
  }

  @Test
  void theLawIsListedWithItsOrigin() {
    assertThat(Shell.run(folder, Shell.GAS, "distributions").done().out())
        .doesNotContain("logistic-plugin");
    assertThat(gas("distributions").out())
        .containsPattern("logistic .* location, scale\\* +" + JAR);
    assertThat(json("distributions logistic").get("origin").asText()).isEqualTo(JAR);
  }

  @Test
  void itsDrawsAreLogistic() throws IOException {
    double[] y = column("sample.csv", "y");
    double[] scale = column("sample.csv", "scale");
    double[] levels = new double[y.length];
    Arrays.setAll(levels, t -> cdf(y[t], 1, scale[t]));
    Arrays.sort(levels);
    assertThat(levels).hasSize(3000);
    for (int t = 0; t < levels.length; t++) {
      // Kolmogorov's bound at the level 0.001.
      assertThat(levels[t]).isCloseTo((t + 0.5) / 3000, within(1.95 / Math.sqrt(3000)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity", "inv-sqrt", "inv"})
  void itFitsUnderEveryScaling(String scaling) {
    // The information of the log scale is the constant (3 + π²)/9, so a scaling only rescales a.
    double power = List.of("identity", "inv-sqrt", "inv").indexOf(scaling) / 2.0;
    double a = 0.1 * Math.pow((3 + Math.PI * Math.PI) / 9, power);
    JsonNode fit = json("fit sample.csv --columns y --dist logistic --scaling " + scaling);
    JsonNode truth = json("filter sample.csv --columns y " + GIVEN);
    assertThat(fit.get("converged").asBoolean()).isTrue();
    // Twice the gain is χ² with four degrees of freedom, whose 0.999 quantile is 18.5.
    assertThat(2 * (fit.get("logLikelihood").asDouble() - truth.get("logLikelihood").asDouble()))
        .isBetween(0.0, 18.5);
    assertThat(fit.get("coefficients"))
        .filteredOn(coefficient -> coefficient.get("name").asText().equals("a.scale"))
        .singleElement()
        .satisfies(
            found ->
                assertThat(found.get("estimate").asDouble())
                    .isCloseTo(a, within(3 * found.get("standardError").asDouble())));
  }

  @Test
  void itForecasts() {
    JsonNode steps =
        json("forecast sample.csv --columns y --dist logistic --horizon 3 --levels 0.01")
            .get("steps");
    JsonNode next = steps.get(0);
    double scale = next.at("/parameters/scale").asDouble();
    assertThat(
            cdf(
                next.at("/quantile/0").asDouble(),
                next.at("/parameters/location").asDouble(),
                scale))
        .isCloseTo(0.01, within(1e-8));
    double variance = Math.pow(Math.PI * scale, 2) / 3;
    assertThat(next.get("variance").asDouble()).isCloseTo(variance, within(1e-6 * variance));
    assertThat(steps.at("/2/variance").asDouble()).isCloseTo(variance, within(0.25 * variance));
  }

  @Test
  void itRollsAndBacktests() throws IOException {
    JsonNode roll =
        json(
            "roll sample.csv --columns y --dist logistic --test-length 300 --refit-every 100 --out"
                + " roll.csv");
    assertThat(roll.get("refits").asInt()).isEqualTo(3);
    assertThat(roll.get("failedRefits").asInt()).isZero();
    double[] y = column("roll.csv", "observed");
    double[] location = column("roll.csv", "location");
    double[] scale = column("roll.csv", "scale");
    double nls = 0;
    double crps = 0;
    int hits = 0;
    for (int t = 0; t < 300; t++) {
      double level = cdf(y[t], location[t], scale[t]);
      nls -= Math.log(level * (1 - level) / scale[t]) / 300;
      // The closed form of Jordan, Krüger and Lerch (2019).
      crps += (y[t] - location[t] - scale[t] * (2 * Math.log(level) + 1)) / 300;
      hits += level <= 0.05 ? 1 : 0;
    }
    JsonNode backtest = json("backtest roll.csv --levels 0.05");
    assertThat(backtest.get("nls").asDouble()).isCloseTo(nls, within(1e-10));
    assertThat(backtest.at("/crps/uniform").asDouble()).isCloseTo(crps, within(1e-6));
    assertThat(backtest.at("/valueAtRisk/0/hits").asInt()).isEqualTo(hits).isPositive();
  }

  private static String path(Object... entries) {
    return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static void ranWith(String law, String jar, Shell run) {
    assertThat(run.done().err()).isEmpty();
    assertThat(run.out())
        .contains(law + " comes from " + jar, "b.scale", "refits: 2 of 2")
        .containsPattern("value at risk -\\d+\\.\\d{3}, NLS \\d\\.\\d{3}");
  }

  @Test
  void theApplicationRunsOnTheModulePathWithItsOwnListener() {
    assertThat(MODULES.toFile().list())
        .noneMatch(name -> name.startsWith("jspecify"))
        .filteredOn(name -> name.startsWith("gas-"))
        .extracting(name -> name.replaceFirst("-\\d.*", ""))
        .containsExactlyInAnyOrder("gas-api", "gas-core", "gas-dist-univariate", "gas-optim");
    ranWith(
        "std",
        "gas-dist-univariate",
        Shell.run(
            folder, JAVA, "-p", path(APPLICATION, MODULES), "-m", "com.example.embedding/" + MAIN));
  }

  @Test
  void theLawIsFoundOnTheModulePath() {
    String modules = path(APPLICATION, MODULES, PLUGIN);
    ranWith(
        "logistic",
        JAR,
        Shell.run(folder, JAVA, "-p", modules, "-m", "com.example.embedding/" + MAIN, "logistic"));
  }

  @Test
  void theLawIsFoundOnTheClassPath() {
    String jars = path(APPLICATION, MODULES + File.separator + "*", PLUGIN);
    ranWith("logistic", JAR, Shell.run(folder, JAVA, "-cp", jars, MAIN, "logistic"));
  }
}
