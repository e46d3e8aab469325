package org.gas4j.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gas4j.io.ReadOptions.detect;
import static org.gas4j.io.Samples.CLEAN;
import static org.gas4j.io.Samples.DATES;
import static org.gas4j.io.Samples.NA;
import static org.gas4j.io.Samples.assertClean;
import static org.gas4j.io.Samples.read;
import static org.gas4j.io.Samples.remarks;
import static org.gas4j.io.Samples.times;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.gas4j.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, delimiters, and what stands around the data. */
class LayoutTest {
  private static final String LINES = CLEAN.replace('|', '\n');
  private static final String BODY = CLEAN.substring(CLEAN.indexOf('|'));

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsFound(String name) {
    Charset charset = Charset.forName(name);
    assertClean(read(("\uFEFF" + LINES).getBytes(charset), detect()));
    if (!name.contains("32")) {
      assertThat(read(LINES.getBytes(charset), detect()))
          .satisfies(Samples::assertClean)
          .extracting(Samples::remarks)
          .isEqualTo("[] [] []");
    }
  }

  @Test
  void aCodePageIsNamedOrGiven() {
    Table guessed = read(LINES.getBytes(ISO_8859_1), detect());
    assertClean(guessed);
    assertThat(remarks(guessed)).contains("windows-1252", "--encoding");
    Charset japanese = Charset.forName("Shift_JIS");
    byte[] bytes = "終値\n1\n".getBytes(japanese);
    assertThat(read(bytes, detect().withEncoding(japanese)).columns()).containsExactly("終値");
    assertThatThrownBy(() -> read(bytes, detect().withEncoding(UTF_8)))
        .hasMessageContaining("not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", "|", ", ", " ; ", ",\t", " ", "   "})
  void theDelimiterIsFound(String delimiter) {
    assertClean(
        read(LINES.replace(",,", ",NA,").replace(",", delimiter).getBytes(UTF_8), detect()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\n\n", ",\n", "\n  \n", "\n,,\n"})
  void lineEndsAndEmptyRowsChangeNothing(String end) {
    assertClean(read(CLEAN.replace("|", end)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Returns of 2024||date,ret,größe~ line 1 ('Returns of 2024')",
        "Report,,|,,|date,ret,größe~ 'Report'",
        "2024,,|date,ret,größe~ '2024'",
        "2024-03-01|date,ret,größe~ '2024-03-01'",
        "'# Exported: 2024-03-01|# Source: A, B, C, D|date,ret,größe'~ and 1 more",
        "Rows,3|Made,2024-03-01|date,ret,größe~ 'Rows 3'",
        ",Values,|date,ret,größe~ 'Values'",
        "date,ret,größe|,%,EUR~ '% EUR'",
        "date,ret,größe|day,(log),pieces~ line 2",
        "```csv|date,ret,größe~ line 1",
        "sep=,|date,ret,größe~ []",
        "'# date,ret,größe'~ []",
        "DATE , Ret ,GRÖSSE\u00a0~ []"
      })
  void linesAboveTheDataArePassedOverAndNamed(String top, String remark) {
    Table table = read(top + BODY);
    assertThat(times(table)).isEqualTo(DATES);
    assertThat(table.numbers("ret")).isEqualTo(new double[] {0.5, -1.25, NA});
    assertThat(table.numbers("größe")).containsExactly(1200, 987.5, 31000);
    assertThat(table.notes().toString()).contains(remark);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,-0.75,33187.5",
        ",-0.75,33187.5",
        "|Source: a bank, 2024|All rights reserved",
        "3 rows",
        "```"
      })
  void footersArePassedOverAndNamed(String footer) {
    Table table = read(CLEAN + footer);
    assertClean(table);
    assertThat(remarks(table)).contains("below the data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y|1,2|3,4|Total,6",
        "name,y|a,2|b,4|Sum,6",
        "y|2|4||Source",
        "y|2|# checked|4",
        "x,y|1,2|x,y|3,4",
        "My returns|y|2|4",
        "Title||y|2|4",
        "y|%|2|4"
      })
  void asidesAreFoundWithoutTimes(String text) {
    assertThat(read(text).numbers("y")).containsExactly(2, 4);
    assertThat(read(text).notes().toString()).contains("passed over line");
  }

  @Test
  void aFileWithoutAHeaderKeepsItsFirstRow() {
    Table table = read(BODY);
    assertThat(table.numbers("y1")).isEqualTo(new double[] {0.5, -1.25, NA});
    assertThat(times(table)).isEqualTo(DATES);
    assertThat(remarks(table)).contains("--header");
    assertThat(read("NA|1.5|2").numbers("y")).isEqualTo(new double[] {NA, 1.5, 2});
    assertThat(read("1 0.5|2 0.7|3 0.1").numericColumns()).containsExactly("y");
  }

  @Test
  void optionsSettleTheHeader() {
    assertThat(read("7203,6758|1.5,2.5", detect().withHeader(true)).numbers("6758"))
        .containsExactly(2.5);
    assertThat(read("date,7203|2024-01-30,2.5").numbers("7203")).containsExactly(2.5);
    assertThat(read("Prices|1.5|2", detect().withHeader(false)).numbers("y"))
        .containsExactly(1.5, 2);
    assertThat(read("\"Title|y|1.5", detect().withSkip(1)).numbers("y")).containsExactly(1.5);
  }

  /** These are the lines that R 4 and pandas 2 write. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"\",\"date\",\"ret\",\"größe\"|\"1\",2024-01-30,0.5,1200|\"2\",2024-01-31,-1.25,987.5|\"3\",2024-02-01,NA,31000",
        "\"\";\"date\";\"ret\";\"größe\"|\"1\";2024-01-30;0,5;1200|\"2\";2024-01-31;-1,25;987,5|\"3\";2024-02-01;NA;31000",
        "\"date\" \"ret\" \"größe\"|\"1\" 2024-01-30 0.5 1200|\"2\" 2024-01-31 -1.25 987.5|\"3\""
            + " 2024-02-01 NA 31000",
        "\"\",\"ret\",\"größe\"|\"2024-01-30\",0.5,1200|\"2024-01-31\",-1.25,987.5|\"2024-02-01\",NA,31000",
        ",Unnamed:"
            + " 0,date,ret,größe|0,4,2024-01-30,0.5,1200.0|1,5,2024-01-31,-1.25,987.5|2,9,2024-02-01,,31000.0",
        "X,date,ret,größe|1,2024-01-30,0.5,1200|2,2024-01-31,-1.25,987.5|3,2024-02-01,NA,31000"
      })
  void rowNumbersAreNoSeries(String text) {
    assertClean(read(text));
  }

  @Test
  void rowNumbersAreNoTime() {
    Table table = read(",0|0,1.5|1,2.0|2,0.1");
    assertThat(table.numericColumns()).containsExactly("0");
    assertThat(table.numbers("0")).containsExactly(1.5, 2, 0.1);
    assertThat(table.times()).isEmpty();
    assertThat(read("0,1|0.5,1.5").numbers("1")).containsExactly(1.5);
  }

  @Test
  void downloadsOpenAsTheyAre() {
    Table fred = read("observation_date,DGS10|2024-01-30,.|2024-01-31,3.99|2024-02-01,");
    assertThat(fred.numbers("dgs10")).isEqualTo(new double[] {NA, 3.99, NA});
    String rows = "|2024-01-30,1,2,3,4|2024-01-31,null,null,null,null|2024-02-01,5,6,7,8";
    Table yahoo = read("Date,Open,Close,Adj Close,Volume" + rows);
    assertThat(yahoo.numbers("adj close")).isEqualTo(new double[] {3, NA, 7});

    Table one = read("Price,Close,High,Low,Volume|Ticker,A,A,A,A|Date,,,," + rows);
    assertThat(one.columns()).containsExactly("Date", "Close", "High", "Low", "Volume");
    Table two = read("Price,Close,Close,Volume,Volume|Ticker,A,B,A,B|Date,,,," + rows);
    assertThat(two.columns()).contains("Close A", "Close B");
    Table grouped = read("Ticker,A,A,B,B|Price,Open,Close,Open,Close|Date,,,," + rows);
    assertThat(grouped.columns()).contains("A Close", "B Close");
    for (Table table : List.of(fred, yahoo, one, two, grouped)) {
      assertThat(times(table)).isEqualTo(DATES);
      assertThat(remarks(table)).isEqualTo("[] [] []");
    }
  }

  @Test
  void namesMatchExactlyAndThenInAnyCase() {
    Table table = read("a,A,Close|1,2,3");
    assertThat(table.numbers("A")).containsExactly(2);
    assertThat(Selection.all().columns(List.of("CLOSE")).from(table).get(0).name())
        .isEqualTo("Close");
    assertThat(Selection.all().regressors(List.of("close")).from(table)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "date,y|2024-01-30,about 3|2024-01-31,2~ row 1 (2024-01-30): 'about 3'",
        "date,y|2024-01-30,1|2024-01-31,#DIV/0!~ '#DIV/0!'",
        "Daily return|about 0.3|2|3~ 'about 0.3'",
        "y|inf|2|3~ 'inf'",
        "date,y|2024-01-30,1,5|2024-01-31,2,5~ this row has 3",
        "date,x,y|2024-01-30,1,2|2024-01-31,1,2|2024-02-01,1~ this row has 2",
        "Date Adj Close|2024-01-30 1.5|2024-01-31 2.5~ the header has 3",
        "date,y|2024-01-30,1|Total,1|2024-01-31,2~ row 2: 'Total' is not a date",
        "1,5|2,25~ --delimiter comma or --delimiter none",
        "ÐÏ\u0011à¡±~ old .xls",
        "<!DOCTYPE html>|<p>429~ a web page",
        "a\u0000b,c|1,2|3,4~ not text"
      })
  void whatCannotBeSureIsRefused(String text, String message) {
    byte[] bytes = text.replace('|', '\n').getBytes(ISO_8859_1);
    assertThatThrownBy(() -> Selection.all().from(read(bytes, detect())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("t.csv", message);
  }

  @Test
  void limitsAreStated(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> read("y|" + "1".repeat(5 << 20))).hasMessageContaining("4 MB");
    assertThatThrownBy(() -> read("1,".repeat(100_001), detect().withDelimiter(',')))
        .hasMessageContaining("100,000 columns");
    Path sparse = folder.resolve("huge.csv");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(9L << 30);
    }
    assertThatThrownBy(() -> TableReader.read(sparse)).hasMessageContaining("8 GB");
  }
}
