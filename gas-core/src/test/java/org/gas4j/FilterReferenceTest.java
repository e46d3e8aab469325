package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.Fixtures.GAS;
import static org.gas4j.Fixtures.numbers;
import static org.gas4j.Fixtures.of;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.api.ScalarLink;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The figures in filters.json come from a separate implementation with numerical scores. */
class FilterReferenceTest {
  @TestFactory
  Stream<DynamicTest> matchesTheReference() {
    List<JsonNode> cases = Fixtures.reference("filters.json").toList();
    assertThat(cases).hasSize(52);
    return cases.stream()
        .map(
            c ->
                DynamicTest.dynamicTest(
                    c.get("distribution") + " " + c.get("scaling"), () -> check(c)));
  }

  private static Series series(JsonNode y) {
    if (!y.get(0).isArray()) {
      return Series.of(numbers(y));
    }
    return Series.ofRows(
        IntStream.range(0, y.get(0).size()).mapToObj(i -> "y" + i).toList(),
        IntStream.range(0, y.size()).mapToObj(t -> numbers(y.get(t))).toArray(double[][]::new));
  }

  private static void check(JsonNode c) {
    Spec spec =
        Spec.of(c.get("distribution").asText())
            .scaling(Scaling.lookup(c.get("scaling").asText()))
            .fullInformation(c.path("information").asText().equals("full"));
    Series data = series(c.get("y"));
    GivenCoefficients given =
        GivenCoefficients.ofKappa(
            numbers(c.get("kappa")), numbers(c.get("a")), numbers(c.get("b")));
    Filtered filtered = GAS.model(spec, data.columns(), given).filter(data);

    double tolerance = spec.scaling() == Scaling.IDENTITY ? 1e-6 : 1e-4;
    double logLikelihood = c.get("logLikelihood").asDouble();
    assertThat(filtered.logLikelihood())
        .as(spec.toString())
        .isCloseTo(logLikelihood, within(tolerance * Math.abs(logLikelihood)));
    double[] expected = numbers(c.get("nextParameters"));
    double[] actual = filtered.state().next().parameterValues();
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as(spec.toString())
          .isCloseTo(expected[i], within(tolerance * Math.abs(expected[i])));
    }
  }

  @Test
  void normalWithIdentityLinkAndInverseScalingIsGarch() {
    double omega = 0.05;
    double alpha = 0.08;
    double beta = 0.9;
    Series data = Fixtures.returns().simulate(300, 5).series();
    Spec spec = Spec.of("norm").scaling(Scaling.INVERSE).link("scale", ScalarLink.identity());
    double[] variances =
        GAS.model(spec, GivenCoefficients.ofKappa(of(0, omega), of(0, alpha), of(0, alpha + beta)))
            .filter(data)
            .predictions()
            .variances();
    double h = omega / (1 - alpha - beta);
    for (int t = 0; t < data.length(); t++) {
      assertThat(variances[t]).isCloseTo(h, within(1e-11));
      h = omega + alpha * data.value(t) * data.value(t) + beta * h;
    }
  }

  @Test
  void givesEachRowsFiguresAndNoneForMissingRow() {
    Model model =
        GAS.model(Spec.of("norm"), GivenCoefficients.ofTarget(of(1, 4), of(0, 0), of(0, 0)));
    Predictions predictions = model.filter(Series.of(3, Double.NaN)).predictions();
    // Standard normal tables: Φ(1), Φ⁻¹(0.05), and φ(1.645) / 0.05.
    assertThat(predictions.residuals()[0]).isCloseTo(1, within(1e-12));
    assertThat(predictions.pit()[0]).isCloseTo(0.841344746, within(1e-9));
    assertThat(predictions.quantiles(0.05)[1]).isCloseTo(1 - 2 * 1.644853627, within(1e-8));
    assertThat(predictions.shortfalls(0.05)[1]).isCloseTo(1 - 2 * 2.062712807, within(1e-8));
    assertThat(predictions.nls()).isCloseTo(0.5 + Math.log(8 * Math.PI) / 2, within(1e-12));
    assertThat(of(predictions.residuals()[1], predictions.pit()[1], predictions.logScores()[1]))
        .containsOnly(Double.NaN);
  }

  @Test
  void stepOutsideTheLawsRangeIsReported() {
    Model model =
        GAS.model(Spec.of("skellam"), GivenCoefficients.ofTarget(of(0, 1), of(0.5, 0), of(0.9, 0)));
    Filtered filtered = model.filter(Series.of(0, 6, 1, 0));
    assertThat(filtered.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(filtered.warnings()).singleElement().asString().contains("row 3");
    assertThat(filtered.predictions().find(2)).isEmpty();
  }

  @Test
  void mapsAndUnmapsParameters() {
    Model model = Fixtures.returns();
    double[] state = model.unmap(0.3, Math.E, 26.005);
    assertThat(state).containsExactly(of(0.3, 1, 0), within(1e-12));
    assertThat(model.map(state)).containsExactly(of(0.3, Math.E, 26.005), within(1e-12));
  }
}
