package org.gas4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gas4j.io.ReadOptions.detect;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.ReadOptions.RowOrder;
import org.gas4j.io.internal.CsvWriter;

class FuzzTest {
  private static final String[] PIECES =
      (",~,~,~;~\t~ ~\n"
           + "~\n"
           + "~\n"
           + "~\r"
           + "~\"~'~-~.~:~/~%~(~#~$~0~1~12~1,234~1.234~2.5~1e9~2024~2024-01-31~1/2/24~"
           + "20240131~45000~09:30~24:00~+01:00~Jan~Q1~W~T~PM~NA~date~year~month~time~series~observed~"
           + "var~Price~Ticker~Total~sep=~y~é~\u00a0~\uFEFF")
          .split("~", -1);
  private static final List<ReadOptions> OPTIONS =
      List.of(
          detect(),
          detect().withHeader(true).withRowOrder(RowOrder.TIME),
          detect().withHeader(false).withDecimalMark(','),
          detect().withSkip(1).withDelimiter(' '),
          detect().withTimeIfPresent("y").withEncoding(UTF_8));

  /** Any other exception fails the property. */
  private static void readOrRefuse(byte[] bytes) {
    for (ReadOptions options : OPTIONS) {
      try {
        Table table = Samples.read(bytes, options);
        for (Series series : Selection.all().from(table)) {
          assertThat(series.length()).isEqualTo(table.rows()).isPositive();
        }
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageContaining("t.csv");
      }
    }
  }

  private static String damaged(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(result.length() + 1);
      result.replace(at, at + random.nextInt(6), PIECES[random.nextInt(PIECES.length)]);
    }
    return result.toString();
  }

  @Property(tries = 500, seed = "1")
  void anyBytes(@ForAll byte[] bytes) {
    readOrRefuse(bytes);
  }

  @Property(tries = 3000, seed = "2")
  void anyPiecesOfATable(@ForAll("pieces") List<String> pieces) {
    readOrRefuse(String.join("", pieces).getBytes(UTF_8));
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(PIECES).list().ofMaxSize(30);
  }

  @Property(tries = 2000, seed = "3")
  void anyDamageToATable(@ForAll Random random) {
    readOrRefuse(damaged(Samples.CLEAN.replace('|', '\n'), random).getBytes(UTF_8));
  }

  @Property(tries = 60, seed = "4")
  void anyDamageToAWorkbook(@ForAll Random random) throws IOException {
    readOrRefuse(
        WorkbookTest.edited(xml -> xml.contains("<sheetData>") ? damaged(xml, random) : xml));
    byte[] bytes = WorkbookTest.CLEAN.clone();
    bytes[4 + random.nextInt(bytes.length - 4)] ^= (byte) random.nextInt();
    readOrRefuse(bytes);
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of(Arbitraries.of(PIECES), Arbitraries.of("=", "+", "-", "@", "'", "|"))
        .flatMap(piece -> piece)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(pieces -> String.join("", pieces));
  }

  /** Commons CSV stands in for a spreadsheet, which sees the cells as they are written. */
  @Property(tries = 2000, seed = "5")
  void anyNameReadsBackAndIsNoFormula(@ForAll("names") String name) throws IOException {
    StringWriter text = new StringWriter();
    CsvWriter csv = new CsvWriter(text);
    String column = "scale[" + name + "]";
    csv.texts(List.of("series", "time", "observed", "var", column)).endRow();
    for (int row = 0; row < 4; row++) {
      csv.text(row < 2 ? name : "other")
          .text("-" + (2 - row % 2))
          .numbers(row, -1.5, 0.125)
          .endRow();
    }
    Table table = Samples.read(text.toString().getBytes(UTF_8), detect());
    assertThat(ForecastsFile.of(table).risks())
        .map(run -> run.observed().name())
        .containsExactly(name, "other");
    assertThat(table.columns()).endsWith(column);
    assertThat(table.numbers("observed")).containsExactly(0, 1, 2, 3);
    assertThat(table.notes()).isEmpty();
    for (CSVRecord row : CSVFormat.RFC4180.parse(new StringReader(text.toString()))) {
      assertThat(row.get(0)).matches("(?s)[^-=+@\t\r].*|[-+][0-9.e+-]+");
    }
  }
}
