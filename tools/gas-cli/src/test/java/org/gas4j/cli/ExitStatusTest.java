package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gas4j.cli.Run.SAMPLE;
import static org.gas4j.cli.Run.gas;
import static org.gas4j.cli.Run.piped;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExitStatusTest {
  @TempDir Path folder;

  private static void assertRefused(Run run, String... parts) {
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("error: ")
        .hasLineCount(1)
        .doesNotContain("Exception")
        .contains(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "fot; 'fot'|fit, filter",
        "fit; DATA is missing",
        "fit absent.csv; absent.csv|no such file",
        "fit - --nonsense; --nonsense|gas fit --help",
        "fit - --dist student; 'student'|sstd, std",
        "fit - --vary variance; 'variance'|location, scale",
        "fit - --scaling root; 'root'|inv-sqrt",
        "fit - --information all; 'all'|varying, full",
        "fit - --link shape; PARAMETER=LINK",
        "fit - --link scale=cube; cube|logistic",
        "fit - --optimizer luck; 'luck'|bfgs",
        "fit - --errors some; 'some'|hessian",
        "fit - --threads 0; threads|0",
        "fit - --levels 5; --levels|5",
        "fit - --columns z; 'z'|y, location",
        "fit - --columns y,y; twice",
        "fit - --rows 5; FIRST:LAST",
        "fit - --rows 9:3; 9:3",
        "fit - --rows 1:601; 600 rows|601",
        "fit - --transform log; 'log'|log-return",
        "fit - --columns y --transform log-return; column y, row|positive prices",
        "fit - --columns y --dist poi --rows 7:; y, row 7|whole numbers",
        "fit - --columns shape; shape|constant",
        "fit - --columns shape,location; constant|all 2 series",
        "fit - --columns y --rows 1:4; too short|4",
        "filter - --columns y; --a, --b|location, scale",
        "filter - --columns y --kappa 0,0 --a 0,0.1 --b 0,1.02; b.scale|1.02|between -1 and 1",
        "filter - --columns y --kappa 0,0 --a 0.1 --b 0,0.9; a has 1|needs 2",
        "filter - --columns y --kappa 0,0 --target 0,1 --a 0,0.1 --b 0,0.9; not both",
        "filter - --vary location --kappa 0,0 --a 0,0.1 --b 0,0.9; --vary leaves out scale",
        "simulate --target 0,-1 --a 0,0.1 --b 0,0.9 --length 5; scale|-1",
        "simulate --target 0,1 --a 0,0.1 --b 0,0.9; --length",
        "simulate --target 0,1 --a 0,0.1 --b 0,0.9 --length 5 --dimension 2; one column",
        "forecast - --horizon 0; horizon|0",
        "forecast - --horizon soon; --horizon|soon",
        "roll - --columns y --test-length 600; test length|600",
        "roll - --test-length 9 --window growing; 'growing'|moving, recursive",
        "distributions std --parameters 0,1; needs 3",
        "distributions std --at 1; --parameters"
      })
  void aMistakeGetsOneMessage(String line, String parts) {
    assertRefused(piped(SAMPLE, line), parts.split("\\|"));
  }

  @Test
  void textInANumberColumnIsNamed() {
    assertRefused(piped("a,b\n1,2\n3,oops\n", "fit -"), "column b, row 2", "'oops'");
  }

  @Test
  void filesSurviveAMistake() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), SAMPLE);
    assertRefused(gas("fit --columns y --out", data, data), "already reads");
    assertRefused(piped(SAMPLE, "fit - --columns shape --out", data), "constant");
    assertRefused(
        piped(SAMPLE, "fit - --columns shape --out", folder.resolve("a/b.csv")), "cannot write");
    assertThat(data).hasContent(SAMPLE);
    assertThat(folder.toFile().list()).containsExactly("data.csv");
  }

  @ParameterizedTest
  @CsvSource({"fit", "forecast", "roll --test-length 10 --refit-every 10"})
  void oneBadSeriesDoesNotStopTheRest(String command) throws IOException {
    Path file = folder.resolve("out.csv");
    Run run = piped(SAMPLE, command + " - --columns shape,y --json --out", file);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("error: shape", "constant");
    assertThat(run.object().get("series").asText()).isEqualTo("y");
    assertThat(Files.readString(file)).contains("\ny,");
  }

  @ParameterizedTest
  @CsvSource({"fit", "forecast", "roll --test-length 10 --refit-every 10"})
  void aSearchCutShortIsWrittenAndDoubted(String command) {
    String line = command + " - --columns y --dist sstd --vary location,scale --max-iterations 1";
    Run run = piped(SAMPLE, line + " --json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err())
        .startsWith("warning: y: ")
        .contains(run.object().at("/warnings/0").textValue());
    assertThat(piped(SAMPLE, line).out()).isNotEmpty().doesNotContain("warning");
  }

  @Test
  void quietDropsNotes() {
    String named =
        SAMPLE.lines().map(line -> "x," + line.split(",")[1] + "\n").reduce("", String::concat);
    assertThat(piped(named, "fit -").done().err()).contains("note: ", "passed over x");
    assertThat(piped(named, "fit - --quiet").done().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left on device, 2, No space left",
    ", 1, a fault in gas"
  })
  void aFailingOutputHasItsOwnStatus(String reason, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int unused) throws IOException {
            if (reason == null) {
              throw new IllegalStateException();
            }
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            Main.run(new Console(InputStream.nullInputStream(), failing, err, false), "optimizers"))
        .isEqualTo(status);
    assertThat(err.toString()).contains(message);
  }
}
