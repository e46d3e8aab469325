package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gas4j.cli.Run.gas;
import static org.gas4j.cli.Run.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** People's files, through the command. */
class FilesTest {
  private static final double[] Y = Run.column(Run.SAMPLE, "y");
  private static final DateTimeFormatter GERMAN = DateTimeFormatter.ofPattern("dd.MM.yyyy");

  @TempDir Path folder;

  private static List<String> lines(BiFunction<LocalDate, Integer, String> line) {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < Y.length; row++) {
      lines.add(line.apply(LocalDate.of(2020, 1, 1).plusDays(row), row) + "\n");
    }
    return lines;
  }

  private static String file(String header, List<String> lines) {
    return header + "\n" + String.join("", lines);
  }

  @Test
  void aGermanExportGivesTheCleanFilesOutputAndUpdatesItsModel() {
    String clean = file("date,y", lines((day, row) -> day + "," + Y[row]));
    List<String> lines = lines((day, row) -> GERMAN.format(day) + (";" + Y[row]).replace('.', ','));
    Collections.reverse(lines);
    String german = file("Kurse 2020\n\nDatum;Y", lines) + "Quelle: Bank\n";
    Path model = folder.resolve("model.json");
    Run expected = piped(clean, "fit - --rows :500 --out - --save", model).done();
    Run run = piped(german, "fit - --rows :500 --out -").done();
    assertThat(run.out().replace("\nY,", "\ny,")).isEqualTo(expected.out());
    assertThat(run.err()).contains("Kurse 2020", "Quelle: Bank", "reversed");
    Run update = piped(german, "update - --json --model", model).done();
    assertThat(update.err()).contains("passed over 500 of 600");
    assertThat(update.out()).isEqualTo(piped(clean, "update - --json --model", model).out());
  }

  @Test
  void quotesGetAHintAndThenTheirClosingPricesReturns() {
    double[] price = {100};
    List<String> lines =
        lines((day, row) -> day + ",1," + (price[0] *= Math.exp(Y[row] / 100)) + ",5");
    String yahoo = file("Price,Open,Close,Volume\nTicker,A,A,A\nDate,,,", lines);
    assertThat(piped(yahoo, "fit - --columns close").err())
        .contains("Close looks like prices", "--transform log-return");
    assertThat(piped(yahoo, "fit - --columns close --dist gamma").err()).doesNotContain("prices");
    Run run = piped(yahoo, "fit - --transform log-return --json").done();
    assertThat(run.object().get("series").asText()).isEqualTo("Close");
    assertThat(run.err()).contains("took the returns of Close").hasLineCount(1);
  }

  @Test
  void namesSurviveARollAndItsBacktest() throws IOException {
    String data =
        file("date,\"=A1,\"\"é\"\"\",@b", lines((day, row) -> day + "," + Y[row] + "," + -Y[row]));
    Path out = folder.resolve("out.csv");
    piped(data, "roll - --test-length 100 --refit-every 100 --out", out).done();
    assertThat(Files.readString(out)).contains("\n\"'=A1,\"\"é\"\"\",2021-", "\n'@b,2021-");
    Run run = gas("backtest --json", out).done();
    assertThat(run.objects())
        .map(object -> object.get("series").asText())
        .containsExactly("=A1,\"é\"", "@b");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void optionsReachTheFutureFile() throws IOException {
    String data =
        file(
            "n;Y;Promo",
            lines((day, row) -> (2 * row + ";" + Y[row] + ";" + row % 2).replace('.', ',')));
    Path future = Files.writeString(folder.resolve("future.csv"), "PROMO\n1,000\n");
    String line = "forecast - --json --time n --regressors location:promo --future";
    assertThat(piped(data, line, future).err()).contains("future.csv", "--decimal");
    String settled = piped(data, line, future, "--decimal", "comma").done().out();
    assertThat(piped(data, line, Files.writeString(future, "promo\n1\n")).out()).isEqualTo(settled);
  }

  @ParameterizedTest
  @CsvSource({
    "--encoding klingon, --encoding",
    "--delimiter colon, semicolon",
    "--decimal dash, point",
    "--date-order dym, mdy",
    "--order size, file",
    "--time when, 'when'",
    "--skip=-1, skip",
    "--no-header --columns y, y1"
  })
  void aBadOptionIsNamed(String option, String message) {
    Run run = piped(Run.SAMPLE, "fit - " + option);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
