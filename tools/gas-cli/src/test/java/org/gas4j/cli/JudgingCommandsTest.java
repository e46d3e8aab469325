package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgingCommandsTest {
  @TempDir private Path folder;

  private Path roll(String name, String options) {
    Path file = folder.resolve(name);
    piped(SAMPLE, "roll - --columns y --dist std --refit-every 100 " + options + " --out", file)
        .done();
    return file;
  }

  @Test
  void backtestHasTheAgreedKeys() {
    Path forecasts = roll("gas.csv", "--test-length 200");
    JsonNode result = gas("backtest --json", forecasts).done().object();
    assertThat(keys(result)).contains("series", "nls", "crps", "pit", "valueAtRisk");
    assertThat(keys(result.get("crps")))
        .containsExactly("uniform", "center", "tails", "rightTail", "leftTail");
    assertThat(keys(result.get("pit").get("histogram"))).containsExactly("statistic", "p");
    assertThat(keys(result.get("valueAtRisk").get(1)))
        .contains(
            "level",
            "hits",
            "kupiec",
            "christoffersen",
            "dynamicQuantile",
            "actualOverExpected",
            "meanExcess",
            "maxExcess",
            "quantileLoss",
            "fzLoss",
            "trafficLight");
    assertThat(gas("backtest", forecasts).done().out())
        .contains("CRPS tails", "Kupiec", "PIT histogram");
    double[] byRow = column(gas("backtest --out -", forecasts).done().out(), "uniform");
    assertThat(Arrays.stream(byRow).sum() / 200)
        .isCloseTo(result.get("crps").get("uniform").asDouble(), within(1e-12));
    JsonNode onGrid = gas("backtest --json --grid=-30,30,20000", forecasts).done().object();
    assertThat(onGrid.get("crps").get("uniform").asDouble())
        .isCloseTo(result.get("crps").get("uniform").asDouble(), within(1e-3));
  }

  @Test
  void judgesOtherSoftwaresLaws() {
    String csv = "scale,observed,distribution,location\n4,1,norm,1\n";
    JsonNode result = piped(csv, "backtest - --json").done().object();
    assertThat(result.get("crps").get("uniform").asDouble())
        .isCloseTo(2 * (Math.sqrt(2) - 1) / Math.sqrt(Math.PI), within(1e-6));
    assertThat(piped(csv + "-4,1,norm,1\n", "backtest -").err()).contains("row 2", "scale", "-4");
    assertThat(piped(csv + "4,1,std,1\n", "backtest -").err()).contains("row 2", "std after norm");
    assertThat(piped("a,b\n1,2\n", "backtest -").err()).contains("observed and var", "a, b");
  }

  @Test
  void judgesValueAtRiskAlone() {
    String csv = "observed,var\n" + "0.5,-2\n".repeat(250);
    JsonNode risk =
        piped(csv, "backtest - --json --levels 0.01").done().object().get("valueAtRisk").get(0);
    assertThat(risk.get("kupiec").get("statistic").asDouble()).isCloseTo(5.025, within(5e-4));
    assertThat(risk.get("meanExcess").isNull()).isTrue();
    assertThat(piped(csv, "backtest - --levels 0.01").done().out()).contains("there is no hit");
    assertThat(piped(csv, "backtest -").err()).contains("one level");
  }

  @Test
  void comparesGasWithGarch() throws IOException {
    Path first = roll("gas.csv", "--test-length 200");
    Path second = roll("garch.csv", "--test-length 200 --dynamics garch");
    JsonNode result = gas("compare --json", first, second).done().object();
    assertThat(keys(result))
        .containsExactly("series", "nls", "uniform", "center", "tails", "rightTail", "leftTail");
    double lead =
        result.get("nls").get("second").asDouble() - result.get("nls").get("first").asDouble();
    assertThat(
            column(gas("compare --out -", first, second).done().out(), "cumulativeDifference")[199])
        .isCloseTo(200 * lead, within(1e-9));
    assertThat(gas("compare", first, first).done().out()).contains("the scores are equal");

    Run shifted = gas("compare", first, roll("short.csv", "--test-length 199"));
    assertThat(shifted.status()).isEqualTo(2);
    assertThat(shifted.err()).contains("401 in the first", "402 in the second");
    Path more =
        Files.writeString(
            folder.resolve("more.csv"), Files.readString(first) + "z,1,1,std,0,1,5,,\n");
    assertThat(gas("compare", first, more).err()).contains("the series z");
  }

  @Test
  void fitShowsDiagnosticsForEitherDynamics() {
    for (String dynamics : new String[] {"gas", "garch"}) {
      assertThat(piped(SAMPLE, "fit - --columns y --dist std --dynamics " + dynamics).done().out())
          .contains("PIT independence, power 4", "Jarque-Bera", "squared residuals");
    }
    JsonNode garch = piped(SAMPLE, "fit - --columns y --dynamics garch --json").done().object();
    assertThat(garch.get("coefficients").findValuesAsText("name"))
        .containsExactly("mu", "omega", "alpha", "beta");
    assertThat(piped(SAMPLE, "fit - --columns y --dynamics garch --scaling inv").err())
        .contains("--scaling", "garch");
  }
}
