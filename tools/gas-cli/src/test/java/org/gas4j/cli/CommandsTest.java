package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.cli.Run.GIVEN;
import static org.gas4j.cli.Run.SAMPLE;
import static org.gas4j.cli.Run.column;
import static org.gas4j.cli.Run.gas;
import static org.gas4j.cli.Run.keys;
import static org.gas4j.cli.Run.piped;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String Y = " - --columns y";
  private static final String ROLL = "roll" + Y + " --dist std --test-length 100 --refit-every 40";

  @TempDir Path folder;

  @Test
  void listsLawsAndOptimizers() {
    assertThat(gas("distributions --json").done().objects())
        .extracting(law -> law.get("name").asText())
        .contains("norm", "sstd", "poi");
    assertThat(gas("distributions std --json").object().get("parameters"))
        .hasToString("[\"location\",\"scale\",\"shape\"]");
    assertThat(gas("distributions").out()).containsPattern("std .* location, scale\\*, shape");
    assertThat(gas("distributions std").out()).contains("logistic(2.01,50)");
    assertThat(gas("distributions norm --parameters 0,1 --at -1").out()).contains("0.15866");
    assertThat(gas("optimizers --json").objects())
        .extracting(optimizer -> optimizer.get("name").asText())
        .contains("bfgs");
    assertThat(gas("optimizers").out()).containsPattern("bfgs .*\\(default\\)");
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    for (String command : Main.COMMANDS) {
      assertThat(gas("--help").done().out()).contains("\n  " + command + " ");
      assertThat(gas(command + " --help").done().out()).contains("Example:", "  gas " + command);
    }
  }

  @Test
  void fitGivesItsKeysAndAFileThatAddsUp() throws IOException {
    Path file = folder.resolve("in sample.csv");
    JsonNode fit =
        piped(SAMPLE, "fit" + Y + " --dist std --json --levels 0.1 --out", file).done().object();
    assertThat(keys(fit))
        .containsSubsequence(
            "series",
            "distribution",
            "observations",
            "converged",
            "logLikelihood",
            "aic",
            "bic",
            "coefficients",
            "unconditional",
            "next",
            "warnings");
    assertThat(keys(fit.at("/coefficients/0")))
        .containsExactly("name", "estimate", "standardError", "t", "p");
    assertThat(keys(fit.get("next"))).containsExactly("location", "scale", "shape");
    String csv = Files.readString(file);
    assertThat(csv)
        .startsWith(
            "series,time,observed,distribution,location,scale,shape,logScore,pit,mean,variance,"
                + "momentSkewness,momentKurtosis,quantile[0.1],shortfall[0.1],residual\ny,1,");
    assertThat(column(csv, "observed")).isEqualTo(column(SAMPLE, "y"));
    assertThat(Arrays.stream(column(csv, "logScore")).sum())
        .isCloseTo(fit.get("logLikelihood").asDouble(), within(1e-8));
  }

  @Test
  void aStaticNormalFitIsTheSampleMoments() {
    JsonNode fit =
        piped(SAMPLE, "fit" + Y + " --vary none --rows 101:300 --errors none --json")
            .done()
            .object();
    double[] y = Arrays.copyOfRange(column(SAMPLE, "y"), 100, 300);
    double mean = Arrays.stream(y).average().orElseThrow();
    double variance = Arrays.stream(y).map(v -> (v - mean) * (v - mean)).average().orElseThrow();
    assertThat(fit.at("/next/location").asDouble()).isCloseTo(mean, within(1e-4));
    assertThat(fit.at("/next/scale").asDouble()).isCloseTo(variance, within(1e-4));
    assertThat(fit.get("coefficients")).hasSize(2);
    assertThat(fit.at("/coefficients/0/standardError").isNull()).isTrue();
    assertThat(fit.at("/coefficients/0/note").asText()).contains("not requested");
  }

  @Test
  void anIdentityLinkWithInverseScalingIsGarch() {
    // h1 = 0.1 / (1 - 0.9) = 1, and h' = 0.1 + 0.2 (y² - h) + 0.9 h.
    String csv =
        piped(
                "y\n2\n\n-1\n",
                "filter - --scaling inv --link scale=identity --kappa 0,0.1 --a 0,0.2 --b 0,0.9"
                    + " --out -")
            .done()
            .out();
    assertThat(column(csv, "variance")).containsExactly(new double[] {1, 1.6, 1.54}, within(1e-12));
    assertThat(column(csv, "residual")[2]).isCloseTo(-1 / Math.sqrt(1.54), within(1e-12));
    assertThat(column(csv, "quantile[0.05]")[0]).isCloseTo(-1.6448536270, within(1e-9));
    assertThat(column(csv, "logScore")[1]).isNaN();
  }

  @Test
  void filteringASimulationRetracesIt() {
    assertThat(SAMPLE).startsWith("time,y,location,scale,shape\n1,").hasLineCount(601);
    assertThat(column(piped(SAMPLE, "filter" + Y + GIVEN + " --out -").done().out(), "scale"))
        .containsExactly(column(SAMPLE, "scale"), within(1e-12));
    assertThat(gas("simulate --length 600 --seed 2" + GIVEN).done().out()).isNotEqualTo(SAMPLE);
    assertThat(gas("simulate --length 600 --json" + GIVEN).object().at("/y/599").asDouble())
        .isEqualTo(column(SAMPLE, "y")[599]);
  }

  @Test
  void givenCoefficientsForecastFromTheDataOrElseTheirLevel() {
    assertThat(piped(SAMPLE, "forecast" + Y + GIVEN + " --json").object().at("/steps/0/parameters"))
        .isEqualTo(piped(SAMPLE, "filter" + Y + GIVEN + " --json").object().get("next"));
    assertThat(gas("forecast --json" + GIVEN).object().at("/steps/0/variance").asDouble())
        .isCloseTo(1.5 * 6 / 4, within(1e-9));
  }

  @Test
  void forecastGivesItsKeysAndTheDrawsBehindThem() throws IOException {
    Path steps = folder.resolve("steps.csv");
    Path draws = folder.resolve("draws.csv");
    JsonNode forecast =
        piped(
                SAMPLE,
                "forecast" + Y + " --horizon 3 --draws 500 --json --out",
                steps,
                "--save-draws",
                draws)
            .done()
            .object();
    assertThat(keys(forecast)).contains("series", "levels", "steps");
    assertThat(forecast.get("levels")).hasToString("[0.01,0.05]");
    JsonNode last = forecast.at("/steps/2");
    assertThat(keys(last))
        .containsExactly(
            "horizon", "parameters", "mean", "variance", "quantile", "shortfall", "cumulative");
    assertThat(keys(last.get("cumulative")))
        .containsExactly("mean", "variance", "quantile", "shortfall");
    String paths = Files.readString(draws);
    assertThat(paths).startsWith("series,draw,h1,h2,h3\n").hasLineCount(501);
    assertThat(Arrays.stream(column(paths, "h3")).average().orElseThrow())
        .isCloseTo(last.get("mean").asDouble(), within(1e-12));
    assertThat(column(Files.readString(steps), "cumulative.shortfall[0.05]")[2])
        .isEqualTo(last.at("/cumulative/shortfall/1").asDouble());
  }

  @Test
  void rollGivesItsKeysForecastsAndWindows() throws IOException {
    Path forecasts = folder.resolve("forecasts.csv");
    Path windows = folder.resolve("windows.csv");
    JsonNode roll =
        piped(SAMPLE, ROLL + " --json --out", forecasts, "--coefficients", windows).done().object();
    assertThat(roll.toString())
        .startsWith("{\"series\":\"y\"")
        .contains("\"forecasts\":100,\"refits\":3,\"failedRefits\":0,\"nls\":");
    String csv = Files.readString(forecasts);
    assertThat(csv)
        .startsWith("series,time,observed,distribution,location,scale,shape,logScore,pit\ny,501,");
    assertThat(-Arrays.stream(column(csv, "logScore")).average().orElseThrow())
        .isCloseTo(roll.get("nls").asDouble(), within(1e-12));
    assertThat(column(Files.readString(windows), "first")).containsExactly(1, 41, 81);
    JsonNode listed = piped(SAMPLE, ROLL + " --window recursive --json --list-refits").object();
    assertThat(listed.findValuesAsText("first")).containsExactly("1", "1", "1");
    assertThat(listed.findValuesAsText("last")).containsExactly("500", "540", "580");
    assertThat(column(Files.readString(windows), "b.scale")[0])
        .isEqualTo(listed.at("/windows/0/coefficients/b.scale").asDouble());
  }

  @Test
  void aMultivariateLawTakesItsColumnsAsOneSeries() {
    String given = " --dist mvnorm --target 0,0,1,2,0.5 --a 0,0,0.1,0.1,0.02 --b 0,0,0.9,0.9,0.9";
    String sample = gas("simulate --length 50" + given).done().out();
    String csv = piped(sample, "filter - --columns y1,y2 --out -" + given).done().out();
    assertThat(csv).startsWith("series,time,observed[y1],observed[y2],distribution,location[y1],");
    assertThat(column(csv, "correlation[y1:y2]"))
        .containsExactly(column(sample, "correlation[y1:y2]"), within(1e-12));
    assertThat(column(csv, "residual[y2]")[0])
        .isCloseTo(column(sample, "y2")[0] / 2, within(1e-12));
    assertThat(gas("forecast --json" + given).object().at("/steps/0/covariance/0/1").asDouble())
        .isCloseTo(1 * 2 * 0.5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit - --columns y,scale",
        "fit - --columns y,scale --json",
        "forecast - --columns y,scale --horizon 4",
        "forecast - --columns y,scale --horizon 4 --save-draws -",
        "roll - --columns y,scale --test-length 70 --out -",
        "roll - --columns y,scale --test-length 70 --coefficients -",
        "roll - --columns y,scale --test-length 70 --refit-every 35"
      })
  void outputDependsOnNeitherThreadsNorLocale(String line) {
    Run one = piped(SAMPLE, line + " --threads 1");
    assertThat(one.out()).as(one.err()).contains("scale");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(piped(SAMPLE, line + " --threads 4")).isEqualTo(one);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theDemoShowsCommandsThatGiveWhatItPrints() throws IOException {
    Path kept = folder.resolve("kept.csv");
    Path sample = folder.resolve("sample.csv");
    String demo = gas("demo --out", kept, "--report", folder.resolve("demo.html")).done().out();
    List<String> lines = demo.lines().filter(line -> line.startsWith("$ gas ")).toList();
    assertThat(lines).hasSize(5);
    for (String line : lines) {
      Object[] words =
          Arrays.stream(line.split(" "))
              .skip(3)
              .map(w -> w.equals("sample.csv") ? sample : w)
              .toArray();
      assertThat(demo).contains(line + "\n" + gas(line.split(" ")[2], words).done().out());
    }
    assertThat(kept).hasSameBinaryContentAs(sample);
    assertThat(gas("demo --json --report", folder.resolve("demo.html")).done().objects())
        .hasSize(4);
  }
}
