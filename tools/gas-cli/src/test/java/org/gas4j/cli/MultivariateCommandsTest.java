package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.cli.Run.column;
import static org.gas4j.cli.Run.gas;
import static org.gas4j.cli.Run.piped;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MultivariateCommandsTest {
  private static final String GIVEN =
      " --dist mvnorm --target 0,1,1,2,0.5 --a 0,0,0.05,0.05,0.02 --b 0,0,0.95,0.95,0.9";
  private static final String MODEL = " - --columns y1,y2 --dist mvnorm --vary scale,correlation";
  private static final String SAMPLE = gas("simulate --length 800" + GIVEN).done().out();

  @Test
  void targetTakesCorrelationsAndWeightsGiveThePortfoliosRisk() {
    JsonNode step =
        gas("forecast --json --levels 0.05 --weights 2,-1" + GIVEN)
            .done()
            .object()
            .get("steps")
            .get(0);
    assertThat(step.get("parameters").get("correlation[y1:y2]").asDouble())
        .isCloseTo(0.5, within(1e-12));
    assertThat(step.get("covariance").get(0).get(1).asDouble()).isCloseTo(1, within(1e-12));
    // The portfolio has mean −1 and variance 4 + 4 − 4.
    assertThat(step.get("quantile").get(0).asDouble())
        .isCloseTo(-1 - 2 * 1.644853627, within(1e-8));
    assertThat(step.get("shortfall").get(0).asDouble())
        .isCloseTo(-1 - 2 * 2.062712807, within(1e-8));
    assertThat(gas("forecast --horizon 2 --weights 2,-1" + GIVEN).done().out())
        .contains("portfolio", "corr. y2", "VaR 1%");
  }

  @Test
  void filterWritesEachRowsCovariance() {
    String csv = piped(SAMPLE, "filter - --columns y1,y2 --out -" + GIVEN).done().out();
    double product = column(csv, "scale[y1]")[70] * column(csv, "scale[y2]")[70];
    assertThat(column(csv, "covariance[y1:y2]")[70])
        .isCloseTo(product * column(SAMPLE, "correlation[y1:y2]")[70], within(1e-12));
  }

  @Test
  void rollAndBacktestAgreeOnThePortfolio() {
    String roll =
        "roll" + MODEL + " --test-length 300 --refit-every 150 --weights 0.5,0.5 --levels 0.1";
    String csv = piped(SAMPLE, roll + " --out -").done().out();
    double[] value = column(csv, "portfolio");
    double[] risk = column(csv, "quantile[0.1]");
    assertThat(value[0]).isEqualTo((column(SAMPLE, "y1")[500] + column(SAMPLE, "y2")[500]) / 2);
    long hits = IntStream.range(0, 300).filter(t -> value[t] <= risk[t]).count();
    JsonNode direct = piped(SAMPLE, roll + " --json").done().object();
    JsonNode later = piped(csv, "backtest - --json --weights 0.5,0.5 --levels 0.1").done().object();
    assertThat(direct.get("valueAtRisk").get(0).get("hits").asLong())
        .isEqualTo(hits)
        .isBetween(15L, 45L);
    assertThat(later.get("valueAtRisk")).isEqualTo(direct.get("valueAtRisk"));
    assertThat(later.get("nls").asDouble()).isCloseTo(direct.get("nls").asDouble(), within(1e-12));
    assertThat(later.get("crps").isNull()).isTrue();
  }

  @Test
  void badColumnsAndWeights() {
    assertThat(piped(SAMPLE, "forecast" + MODEL + " --weights 1,2,3").err())
        .contains("y1, y2", "got 3");
    assertThat(piped(SAMPLE, "forecast - --columns y1 --weights 1").err()).contains("multivariate");
    Run alone = piped(SAMPLE, "fit - --columns y1 --dist mvt");
    assertThat(alone.status()).isEqualTo(2);
    assertThat(alone.err()).contains("two or more", "y1");
  }
}
