package org.gas4j.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gas4j.io.ReadOptions.detect;
import static org.gas4j.io.Samples.NA;
import static org.gas4j.io.Samples.read;
import static org.gas4j.io.Samples.remarks;

import java.util.List;
import org.gas4j.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberSpellingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1,234.5",
        "-1.234,5",
        "-1234,5",
        "-1 234,5",
        "-1\u00a0234,5",
        "-1\u202f234.5",
        "-1'234.50",
        "−1234.5",
        "(1,234.50)",
        "1234.5-",
        "-$1,234.50",
        "$-1234.5",
        "($1,234.50)",
        "$ (1,234.50)",
        "-1.234,50 €",
        "EUR -1234,5",
        "-R$ 1.234,50",
        "-1234.5%",
        "-1234,5 %",
        "-1,2345E+03",
        "-１２３４.５",
        " -1234.5 ",
        "'-1234.5"
      })
  void aNumberHasManySpellings(String cell) {
    assertThat(read("a,y|1,\"" + cell + "\"").numbers("y")).containsExactly(-1234.5);
    assertThat(read("a;y|1;" + cell).numbers("y")).containsExactly(-1234.5);
    assertThat(read("y|" + cell).numbers("y")).containsExactly(-1234.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "NaN", "null", "#N/A", "n/a", ".", "", "None", "<NA>", "\" \""})
  void aMissingValueHasManySpellings(String cell) {
    assertThat(read("a,y|1," + cell + "|2,3|4," + cell).numbers("y"))
        .isEqualTo(new double[] {NA, 3, NA});
  }

  @Test
  void furtherMissingValuesCanBeNamed() {
    assertThat(read("y|-99.99|1.5|-|2", detect().withMissing(List.of("-", "-99.99"))).numbers("y"))
        .isEqualTo(new double[] {NA, 1.5, NA, 2});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "y|1.234|2.345~ 1.234",
        "y|1.234|2,5~ 1234",
        "y|1,234|2.5~ 1234",
        "y|1,234|0,500~ 1.234",
        "y|1.234|1.234.567~ 1234",
        "y|1,234|12,34,567~ 1234",
        "x;y|0,5;1.234~ 1234",
        "x;y|0.5;1.234~ 1.234"
      })
  void otherCellsSettleTheDecimalMark(String text, double first) {
    assertThat(read(text).numbers("y")[0]).isEqualTo(first);
  }

  @Test
  void aDoubtfulMarkIsAskedFor() {
    for (String text : List.of("x;y|1;1,234", "x;y|1;1.234", "y|1,234")) {
      boolean comma = text.contains(",");
      assertThatThrownBy(() -> read(text).numbers("y"))
          .hasMessageContainingAll("column y", "234' in row 1", "--decimal");
      assertThat(read(text, detect().withDecimalMark(',')).numbers("y"))
          .containsExactly(comma ? 1.234 : 1234);
      assertThat(read(text, detect().withDecimalMark('.')).numbers("y"))
          .containsExactly(comma ? 1234 : 1.234);
    }
    Table quoted = read("x,y|1,\"1,234\"");
    assertThat(quoted.numbers("y")).containsExactly(1234);
    assertThat(quoted.warnings().toString()).contains("--decimal comma");
  }

  @Test
  void aCommaInALoneColumnIsNoDelimiter() {
    assertThat(read("-0,5|1,25").numbers("y")).containsExactly(-0.5, 1.25);
    assertThat(read("1,5|1,25", detect().withDecimalMark(',')).numbers("y"))
        .containsExactly(1.5, 1.25);
    assertThat(read("x,y|1,5|1,25").numbers("y")).containsExactly(5, 25);
  }

  @Test
  void percentagesAndTruthValuesAreRead() {
    Table table = read("y,on|1.5%,TRUE|0,false");
    assertThat(table.numbers("y")).containsExactly(1.5, 0);
    assertThat(table.numbers("on")).containsExactly(1, 0);
    assertThat(table.numericColumns()).containsExactly("y");
    assertThat(remarks(table)).contains("1.5% is read as 1.5 in y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "2,5~ decimal comma",
        "2.5%~ percent sign",
        "1,23,4~ not a finite",
        "12 34~ not a finite",
        "1.2M~ not a finite",
        "--1~ not a finite",
        "(-1)~ not a finite",
        "<0.1~ not a finite"
      })
  void aCellThatDoesNotSuitIsNamed(String cell, String message) {
    assertThatThrownBy(() -> read("x;y|1;1.5|2;" + cell).numbers("y"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("column y", message);
  }
}
