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

  @Test
  void updateRefusesRowsThatWouldSpoilTheState() {
    Path model = folder.resolve("model.json");
    piped(SAMPLE, "fit - --columns scale --transform log-return --rows 1:500 --save", model).done();
    assertThat(piped(SAMPLE, "update - --model", model).err())
        .contains("error", "--transform log-return", "--transform none");
    assertThat(piped(SAMPLE, "update - --transform none --columns y --model", model).err())
        .contains("error", "follows the column scale");
    assertThat(
            piped(SAMPLE, "update - --transform log-return --json --model", model)
                .done()
                .object()
                .get("rows")
                .asInt())
        .isEqualTo(100);
  }

  @Test
  void givenCoefficientsTakeTheRegressorsMeanAndTheFutureItsDates() throws IOException {
    String csv = "date,x,y\n2024-01-01,1,NA\n2024-01-02,3,NA\n";
    Path calendar = Files.writeString(folder.resolve("calendar.csv"), csv + "2024-01-03,0,NA\n");
    String given =
        " - --columns y --json --kappa 0,0 --a 0.1,0 --b 0.5,0 --regression joint --regressors"
            + " location:x --fix beta.location[x]=1";
    // From the level 2 / 0.5, the location goes through 1 + 2 and 3 + 1.5 to 0 + 2.25.
    assertThat(
            piped(csv, "forecast" + given + " --future", calendar)
                .done()
                .object()
                .at("/steps/0/mean")
                .asDouble())
        .isCloseTo(2.25, within(1e-12));
    assertThat(piped(SAMPLE, FIT + "--regressors scale:y").err())
        .contains("both the series and its regressor");
  }

  @Test
  void doubtfulModelsAreFlaggedAndStillWritten() {
    Run cut = piped(SAMPLE, FIT + "--max-iterations 1 --bands 0.9 --out -");
    assertThat(cut.status()).isEqualTo(3);
    assertThat(column(cut.out(), "lower.scale")).hasSize(600).containsOnly(Double.NaN);
    assertThat(
            piped(
                    SAMPLE,
                    "filter - --columns y --dist std --target 0,1,6 --a 0,0.1,0 --b=0,-0.999,0")
                .done()
                .err())
        .contains("not invertible");
    assertThat(piped(SAMPLE, FIT + "--json --out -").status()).isEqualTo(2);
    assertThat(
            column(gas("simulate --length 1 --fix shape=8" + Run.GIVEN).done().out(), "shape")[0])
        .isCloseTo(8, within(1e-12));
  }
}
