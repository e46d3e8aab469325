package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gas4j.cli.Run.JSON;
import static org.gas4j.cli.Run.data;
import static org.gas4j.cli.Run.gas;
import static org.gas4j.cli.Run.piped;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The command against figures from a separate implementation whose derivatives are all numerical,
 * and against the inflation example of Ardia, Boudt and Catania (2016).
 */
class ReferenceTest {
  private static final String INFLATION = " --dist std --vary location,scale --json";
  private static final Set<String> INTEGRATED =
      Set.of("information", "mean", "variance", "skewness", "kurtosis");

  static Stream<JsonNode> laws() throws IOException {
    Path file =
        Path.of(
            System.getProperty("gas.root"),
            "gas-dist-univariate/src/test/resources/distributions.json");
    return JSON.readTree(file.toFile()).valueStream();
  }

  static Stream<JsonNode> filters() throws IOException {
    try (InputStream in = ReferenceTest.class.getResourceAsStream("/filter-cases.json")) {
      return JSON.readTree(in).valueStream();
    }
  }

  private static String join(JsonNode values, String separator) {
    return values
        .valueStream()
        .map(value -> value.isNull() ? "" : value.asText())
        .collect(Collectors.joining(separator));
  }

  private static void assertClose(
      String what, JsonNode actual, JsonNode expected, double tolerance) {
    if (expected.isContainerNode()) {
      List<JsonNode> got = actual.valueStream().toList();
      List<JsonNode> wanted = expected.valueStream().toList();
      assertThat(got).as(what).hasSameSizeAs(wanted);
      for (int i = 0; i < got.size(); i++) {
        assertClose(what + "/" + i, got.get(i), wanted.get(i), tolerance);
      }
    } else if (expected.isNumber()) {
      assertThat(actual.isNumber()).as(what).isTrue();
      assertThat(actual.asDouble())
          .as(what)
          .isCloseTo(
              expected.asDouble(), within(tolerance * Math.max(1, Math.abs(expected.asDouble()))));
    } else {
      assertThat(actual).as(what).isEqualTo(expected);
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("laws")
  void lawValues(JsonNode expected) {
    String name = expected.get("distribution").asText();
    JsonNode actual =
        gas(
                "distributions --json",
                name,
                "--parameters",
                join(expected.get("parameters"), ","),
                "--at",
                join(expected.get("y"), ","),
                "--levels",
                join(expected.get("levels"), ","))
            .done()
            .object();
    assertThat(Run.keys(actual.get("parameters"))).isEqualTo(Run.keys(expected.get("parameters")));
    for (String key : Run.keys(expected)) {
      assertClose(
          name + " " + key,
          actual.get(key),
          expected.get(key),
          INTEGRATED.contains(key) ? 1e-4 : 1e-6);
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("filters")
  void filter(JsonNode expected) {
    String name = expected.get("distribution").asText();
    StringBuilder line = new StringBuilder("filter - --json --dist " + name);
    for (String key : List.of("scaling", "information")) {
      line.append(" --" + key + " " + expected.get(key).asText());
    }
    for (String key : List.of("kappa", "a", "b")) {
      line.append(" --" + key + "=" + join(expected.get(key), ","));
    }
    JsonNode actual = piped("y\n" + join(expected.get("y"), "\n"), line.toString()).done().object();
    double tolerance = expected.get("scaling").asText().equals("identity") ? 1e-6 : 1e-4;
    assertClose(name, actual.get("logLikelihood"), expected.get("logLikelihood"), tolerance);
    assertClose(name, actual.get("next"), expected.get("nextParameters"), tolerance);
  }

  @Test
  void inflationFit() {
    JsonNode fit = gas("fit" + INFLATION, data("cpichg.csv")).done().object();
    assertThat(fit.get("series").asText()).isEqualTo("cpichg");
    assertThat(fit.get("logLikelihood").asDouble()).isCloseTo(-178.2065, within(1e-3));
    assertThat(fit.get("aic").asDouble()).isCloseTo(370.4, within(0.05));
    assertThat(fit.get("bic").asDouble()).isCloseTo(395.8, within(0.05));
    assertThat(fit.at("/unconditional/shape").asDouble()).isCloseTo(6.526, within(0.01));
    JsonNode persistence =
        fit.get("coefficients")
            .valueStream()
            .filter(each -> each.get("name").asText().equals("b.scale"))
            .findFirst()
            .orElseThrow();
    assertThat(persistence.get("estimate").asDouble()).isCloseTo(0.85559, within(1e-3));
    assertThat(persistence.get("standardError").asDouble()).isCloseTo(0.0743, withinPercentage(1));
  }

  @Test
  void inflationForecast() {
    JsonNode steps =
        gas("forecast --horizon 12 --draws 100000" + INFLATION, data("cpichg.csv"))
            .done()
            .object()
            .get("steps");
    assertThat(steps.at("/0/parameters/location").asDouble()).isCloseTo(0.10128, within(2e-4));
    assertThat(steps.at("/0/parameters/scale").asDouble()).isCloseTo(0.1524, within(2e-4));
    assertThat(steps.at("/11/parameters/location").asDouble()).isCloseTo(0.365, within(0.01));
    assertThat(steps.at("/11/parameters/scale").asDouble()).isCloseTo(0.188, within(0.01));
  }

  @Test
  void inflationRoll() {
    Run run = gas("roll --test-length 150 --refit-every 3" + INFLATION, data("cpichg.csv"));
    int failed = run.object().get("failedRefits").asInt(-1);
    assertThat(run.object().get("forecasts").asInt()).isEqualTo(150);
    assertThat(failed).isBetween(0, 2);
    assertThat(run.status()).isEqualTo(failed == 0 ? 0 : 3);
  }
}
