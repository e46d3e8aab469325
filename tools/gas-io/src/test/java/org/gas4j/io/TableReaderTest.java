package org.gas4j.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.CsvWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static final double NA = Double.NaN;

  private static Table read(String text) {
    return TableReader.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t.csv");
  }

  @Test
  void numbersAreThoseOfTheJdkParser() {
    Random random = new Random(1);
    String[] cells = new String[30_000];
    for (int i = 0; i < cells.length; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 4);
      cells[i] = String.format(Locale.ROOT, "%." + random.nextInt(20) + "fe".charAt(i % 2), value);
    }
    assertThat(read("y\n" + String.join("\n", cells)).numbers("y"))
        .isEqualTo(Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void whatIsWrittenReadsBack() {
    double[] values = {0.1, -0.0, 2e23, Double.MIN_VALUE, Double.MAX_VALUE, 1.0 / 3, 7, NA};
    String name = " é \"a\",\nb";
    StringWriter text = new StringWriter();
    CsvWriter csv = new CsvWriter(text);
    csv.text("time").text(name).endRow();
    for (int row = 0; row < values.length; row++) {
      csv.number(row).number(values[row]).endRow();
    }
    assertThat(text.toString()).contains("\n2,2.0E23\n").endsWith("\n6,7\n7,\n");
    assertThat(read(text.toString()).numbers(name)).isEqualTo(values);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void missingValuesKeepTheirRows(String end) {
    assertThat(read("\uFEFFy|1||NA|nan|\"\"| 2 ||".replace("|", end)).numbers("y"))
        .isEqualTo(new double[] {1, NA, NA, NA, NA, 2});
    assertThat(read("x,y|1,||,2|".replace("|", end)).numbers("y")).isEqualTo(new double[] {NA, 2});
  }

  @ParameterizedTest
  @CsvSource({"Date,2020-01", "year,1872", "day,2020-01-31", "'',2020Q1"})
  void findsTheTimeByNameOrValue(String name, String label) {
    Table table = read("y," + name + ",note\n1," + label + ",good\n");
    assertThat(table.numericColumns()).containsExactly("y");
    assertThat(table.times().orElseThrow().get(0)).isEqualTo(label);
    assertThat(table.passedOver()).containsExactly("note (text, 'good')");
  }

  /** Lines of varied length and kind put each part of the syntax on the edge of a buffer. */
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r\r\n"})
  void aLongFileLosesNothing(String end) {
    Random random = new Random(2);
    String[] forms = {"#", "\"#\"", " # ", "€#"};
    double[] values = random.ints(200_000, 0, 100_000).asDoubleStream().toArray();
    StringBuilder text = new StringBuilder("y" + end);
    for (double value : values) {
      text.append(forms[random.nextInt(4)].replace("#", Long.toString((long) value))).append(end);
    }
    assertThat(read(text.toString()).numbers("y")).isEqualTo(values);
  }

  @Test
  void theOnlyColumnIsNeverTheTime() {
    assertThat(read("time\n0.3\n").numericColumns()).containsExactly("time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "``; is empty",
        "y|; a header and no rows",
        "y,y|1,2; two columns are named y",
        "x,y|1,2|3; row 2 (line 3): the header has 2",
        "x,y|1,2,3; this row has 3",
        "y|\"1|2; line 2: a quote is never closed",
        "y|oops|2; column y, row 1: 'oops'",
        "y|1|1e; row 2: '1e'",
        "y|1|2d; row 2: '2d'",
        "y|1|1.2.3; row 2: '1.2.3'",
        "y|1|1e999; row 2: '1e999'",
        "date,y|2020-01-01,1|2020-01-02,-; column y, row 2 (2020-01-02): '-'",
        "name|a|b; no column of numbers"
      })
  void refuses(String text, String message) {
    assertThatThrownBy(() -> Selection.all().from(read(text.replace('|', '\n'))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("t.csv", message);
  }

  @Test
  void selectsRowsThenTakesReturnsAndLeavesRegressorsAlone() {
    Table table = read("p,x\nbad,1\n100,2\n110,3\nNA,4\n120,5\n60,6\n0,7\n");
    Selection selection = Selection.all().regressors(List.of("x")).logReturns();
    List<Series> panel = selection.rows(2, 6).from(table);
    assertThat(panel).hasSize(1);
    assertThat(panel.get(0).column(0))
        .isEqualTo(new double[] {100 * Math.log(1.1), NA, NA, 100 * Math.log(0.5)});
    assertThat(panel.get(0).regressor("x")).containsExactly(3, 4, 5, 6);
    assertThat(panel.get(0).time(0)).isEqualTo("3");
    assertThatThrownBy(() -> selection.rowsFrom(2).from(table))
        .hasMessageContainingAll("column p, row 7", "positive prices, got 0");
  }
}
