package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.Fixtures.GAS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The maxima in fits.json come from a separate implementation and from two R packages. */
class FitReferenceTest {
  @TestFactory
  Stream<DynamicTest> reachesTheReferenceMaximum() {
    return Fixtures.reference("fits.json")
        .map(c -> DynamicTest.dynamicTest(c.get("options").asText(), () -> check(c)));
  }

  private static void check(JsonNode c) {
    List<String> words = List.of(c.get("options").asText().split(" "));
    String file = c.get("data").asText();
    Series data = Fixtures.data(file, option(words, "--columns", ""));
    Spec spec =
        Spec.of(option(words, "--dist", ""))
            .varying(List.of(option(words, "--vary", "").split(",")))
            .scaling(Scaling.lookup(option(words, "--scaling", "identity")))
            .leverage(words.contains("--leverage"));
    if (words.contains("--regressors")) {
      String[] parts = option(words, "--regressors", "").split(":");
      spec = spec.regressors(parts[0], parts[1].split(","));
      for (String name : parts[1].split(",")) {
        data = data.withRegressor(name, Fixtures.data(file, name).column(0));
      }
    }
    Fit fit = GAS.fit(spec, data);
    assertThat(fit.converged()).as(fit.summary()).isTrue();
    assertThat(fit.logLikelihood())
        .as(fit.summary())
        .isGreaterThan(c.get("logLikelihood").asDouble() - 0.01);
    assertThat(fit.model().filter(data).logLikelihood())
        .isCloseTo(fit.logLikelihood(), within(1e-7));
  }

  private static String option(List<String> words, String name, String otherwise) {
    return words.contains(name) ? words.get(words.indexOf(name) + 1) : otherwise;
  }

  @ParameterizedTest
  @CsvSource({
    "cpichg.csv, cpichg, norm, location scale, identity",
    "cpichg.csv, cpichg, std, location scale, identity",
    "cpichg.csv, cpichg, std, location scale, inv",
    "cpichg.csv, cpichg, std, location scale, inv-sqrt",
    "cpichg.csv, cpichg, sstd, location scale, identity",
    "cpichg.csv, cpichg, snorm, location scale, identity",
    "cpichg.csv, cpichg, ast1, location scale, identity",
    "dji30ret.csv, AA, sstd, scale, identity",
    "dji30ret.csv, KO, ast, scale, identity",
    "dji30ret.csv, KO, ald, scale, identity",
    "sp500rv.csv, rv, gamma, scale, identity",
    "bookshop_durations.csv, duration, exp, location, inv"
  })
  void unitsChangeOnlyWhatTheyShould(
      String file, String column, String law, String varying, String scaling) {
    Series data = Fixtures.data(file, column);
    Spec spec = Spec.of(law).varying(List.of(varying.split(" "))).scaling(Scaling.lookup(scaling));
    Fit base = GAS.fit(spec, data);
    for (double factor : new double[] {1e-4, 1e4}) {
      Fit fit = GAS.fit(spec, Fixtures.scaled(data, factor));
      assertThat(fit.converged()).as(fit.summary()).isTrue();
      assertThat(fit.logLikelihood() + data.length() * Math.log(factor))
          .as(spec.toString())
          .isCloseTo(base.logLikelihood(), within(1e-4));
      for (String name : varying.split(" ")) {
        assertThat(fit.coefficientValues().get("b." + name))
            .as(spec.toString())
            .isCloseTo(base.coefficientValues().get("b." + name), within(1e-3));
      }
      base.unconditional()
          .forEach(
              (name, value) -> {
                if (name.startsWith("shape") || name.equals("skewness")) {
                  assertThat(fit.unconditional().get(name))
                      .as(spec.toString())
                      .isCloseTo(value, within(1e-3));
                }
              });
    }
  }
}
