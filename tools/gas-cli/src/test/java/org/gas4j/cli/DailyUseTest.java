package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.cli.Run.SAMPLE;
import static org.gas4j.cli.Run.column;
import static org.gas4j.cli.Run.gas;
import static org.gas4j.cli.Run.piped;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DailyUseTest {
  private static final String FIT = "fit - --columns y --dist std ";

  @TempDir private Path folder;

  @Test
  void updatingTwiceCountsRowsOnce() throws IOException {
    Path model = folder.resolve("model.json");
    piped(SAMPLE, FIT + "--rows 1:500 --ar-lags 1,2 --leverage --save", model).done();
    JsonNode whole = piped(SAMPLE, "filter - --json --model", model).done().object();
    Run first = piped(SAMPLE, "update - --json --model", model, "--save", model).done();
    assertThat(first.err()).contains("passed over 500 of 600 rows");
    assertThat(first.object().get("next")).isEqualTo(whole.get("next"));
    String saved = Files.readString(model);
    assertThat(
            piped(SAMPLE, "update - --json --model", model, "--save", model)
                .done()
                .object()
                .get("rows")
                .asInt())
        .isZero();
    assertThat(model).hasContent(saved);
    assertThat(gas("forecast --json --model", model).done().object().at("/steps/0/parameters"))
        .isEqualTo(whole.get("next"));
    assertThat(
            piped("y\n1\n2\n", "update - --json --model", model)
                .done()
                .object()
                .get("rows")
                .asInt())
        .isEqualTo(2);
    assertThat(gas("simulate --length 3 --model", model).done().out()).hasLineCount(4);

    assertThat(piped("y\n1\nx\n", "update - --model", model, "--save", model).status())
        .isEqualTo(2);
    assertThat(model).hasContent(saved);
    assertThat(gas("forecast --dist norm --model", model).err()).contains("--model", "--dist");
  }

  @Test
  void severalSeriesShareOneFile() {
    Path model = folder.resolve("model.json");
    piped(SAMPLE, "fit - --columns y,scale --rows 1:550 --vary none --save", model).done();
    assertThat(piped(SAMPLE, "update - --json --model", model).done().objects())
        .extracting(object -> object.get("series").asText() + object.get("rows"))
        .containsExactly("y50", "scale50");
  }

  @Test
  void forecastTakesRegressorsFromTheFuture() throws IOException {
    Path future = Files.writeString(folder.resolve("future.csv"), "x\n1\n0\n");
    String given =
        " --dist poi --kappa 0 --a 0.1 --b 0.5 --regressors location:x --fix beta.location[x]=2";
    JsonNode forecast = gas("forecast --json" + given + " --future", future).done().object();
    assertThat(forecast.at("/steps/0/mean").asDouble()).isCloseTo(Math.exp(2), within(1e-12));
    assertThat(gas("forecast" + given).err()).contains("--future", "x");
    assertThat(gas("forecast --horizon 3" + given + " --future", future).err())
        .contains("2 rows", "3 steps");
    assertThat(column(gas("simulate --length 2" + given + " --future", future).done().out(), "x"))
        .containsExactly(1, 0);
  }

  @Test
  void fitGivesFixedCoefficientsBandsAndBootstrap() {
    JsonNode fit =
        piped(
                SAMPLE,
                FIT + "--json --fix shape=8 --start b.scale=0.9 --errors sandwich --bootstrap 20")
            .done()
            .object();
    assertThat(fit.at("/coefficients/2/fixed").asBoolean()).isTrue();
    assertThat(fit.get("aic").asDouble()).isEqualTo(8 - 2 * fit.get("logLikelihood").asDouble());
    assertThat(fit.at("/coefficients/3/bootstrap/standardError").asDouble()).isPositive();
    String csv = piped(SAMPLE, FIT + "--bands 0.9 --out -").done().out();
    assertThat(column(csv, "scale")[300])
        .isStrictlyBetween(column(csv, "lower.scale")[300], column(csv, "upper.scale")[300]);
  }

  @Test
  void selectCrossesLawsWithSetsOfParameters() {
    JsonNode result =
        piped(
                SAMPLE,
                "select - --columns y --dist norm,std --vary none --vary scale --criterion bic"
                    + " --json")
            .done()
            .object();
    assertThat(result.get("candidates")).hasSize(4);
    assertThat(result.at("/candidates/0/distribution").asText()).isEqualTo("std");
    assertThat(piped(SAMPLE, "select - --columns y --dist norm,poi").status()).isEqualTo(2);
  }
}
