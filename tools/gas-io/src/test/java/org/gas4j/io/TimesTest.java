package org.gas4j.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gas4j.io.ReadOptions.detect;
import static org.gas4j.io.Samples.read;
import static org.gas4j.io.Samples.remarks;
import static org.gas4j.io.Samples.times;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.ReadOptions.DateOrder;
import org.gas4j.io.ReadOptions.RowOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  private static String dated(String... dates) {
    return "date;y|" + String.join(";1|", dates) + ";2";
  }

  /** The JDK's formatter spells each day of four years. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd",
        "yyyy/M/d",
        "yyyy.MM.dd",
        "yyyyMMdd",
        "dd/MM/yyyy",
        "M/d/yyyy",
        "M/d/yy",
        "dd.MM.yyyy",
        "dd-MM-yy",
        "yy/MM/dd",
        "d MMM yyyy",
        "dd-MMM-yy",
        "ddMMMyyyy",
        "MMMM d, yyyy",
        "EEE, dd MMM yyyy",
        "yyyy年M月d日",
        "yyyy-MM-dd'T00:00:00Z'",
        "yyyy-MM-dd '00:00:00+09:00'",
        "M/d/yyyy '12:00:00 AM'",
        "de d. MMMM yyyy",
        "fr d MMM yyyy",
        "es d 'de' MMMM 'de' yyyy"
      })
  void everySpellingGivesIsoDates(String pattern) {
    boolean foreign = pattern.matches("(de|fr|es) .*");
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(
            pattern.substring(foreign ? 3 : 0),
            Locale.forLanguageTag(foreign ? pattern.substring(0, 2) : "en"));
    List<LocalDate> days = LocalDate.of(1998, 1, 1).datesUntil(LocalDate.of(2002, 1, 1)).toList();
    String rows =
        days.stream().map(day -> '"' + format.format(day) + "\",1|").collect(Collectors.joining());
    assertThat(times(read("day,y|" + rows)))
        .isEqualTo(days.stream().map(LocalDate::toString).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "2024-01-31T09:30~ 2024-01-31 09:30:00",
        "1/31/2024 9:30 PM~ 2024-01-31 21:30:00",
        "20240131 093000~ 2024-01-31 09:30:00",
        "2024-01-31 09:30:00.25~ 2024-01-31 09:30:00.250",
        "2024-01-31 21:30:00-05:00~ 2024-02-01 02:30:00",
        "Jan 2024~ 2024-01",
        "Jan-24~ 2024-01",
        "2024M01~ 2024-01",
        "1/2024~ 2024-01",
        "202401~ 2024-01",
        "2024-Q1~ 2024Q1",
        "Q1 2024~ 2024Q1",
        "2024-W05~ 2024W05",
        "9:30~ 09:30:00",
        "45322~ 2024-01-31",
        "1872.0~ 1872",
        "1990.25~ 1990.25",
        "1706693400000000001~ 1706693400000000001"
      })
  void labelsHaveOneSpelling(String cell, String label) {
    assertThat(times(read(dated(cell)))).containsExactly(label);
    assertThat(times(read(dated(label)))).containsExactly(label);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Date,Time,y|2024-01-31,9:30,1~ 2024-01-31 09:30:00",
        "time y|2024-01-31 09:30 1.5|2024-01-31 09:31 2.5~ 2024-01-31 09:30:00",
        "year,month,y|2024,1,1~ 2024-01",
        "Year,Quarter,y|2024,1,1~ 2024Q1",
        "year,month,day,y|2024,Jan,31,1~ 2024-01-31",
        "year,y,when|2024,1,2024-01-31~ 2024-01-31",
        ",y|192607,1|192608,2~ 1926-07",
        "t,y|5,1|6,2|7,1~ 5"
      })
  void theTimeMayTakeSeveralColumns(String text, String first) {
    assertThat(times(read(text)).get(0)).isEqualTo(first);
    assertThat(read(text).numericColumns()).containsExactly("y");
  }

  @Test
  void measuresAreNotTakenForTimes() {
    Table table = read("ex_date,month,goals|1,12,3|0,1,2|0,2,1");
    assertThat(table.times()).isEmpty();
    assertThat(table.numericColumns()).hasSize(3);
    assertThat(read("ex_date,x|1,5|0,6").numbers("x")).containsExactly(5, 6);
    assertThat(read("time,y|3,1|1,2|2,3", detect().withoutTime()).numericColumns())
        .containsExactly("time", "y");
    assertThat(times(read("n,y|3,1|8,2", detect().withTime("N")))).containsExactly("3", "8");
    assertThatThrownBy(() -> read("x,y|1,2", detect().withTime("n")))
        .hasMessageContaining("no column 'n'");
    assertThat(read("x,y|1,2", detect().withTimeIfPresent("n")).times()).isEmpty();
  }

  @Test
  void theOrderOfDayAndMonthIsProvedOrAskedFor() {
    String open = dated("01/02/2024", "01/03/2024");
    assertThatThrownBy(() -> read(open))
        .hasMessageContainingAll("'01/02/2024' may be 2024-02-01 or 2024-01-02", "--date-order");
    assertThat(times(read(open, detect().withDateOrder(DateOrder.MDY))))
        .containsExactly("2024-01-02", "2024-01-03");
    assertThat(times(read(open.replace('/', '.')))).containsExactly("2024-02-01", "2024-03-01");
    Table monthly = read(dated("11/1/2023", "12/1/2023", "1/1/2024"));
    assertThat(times(monthly)).containsExactly("2023-11-01", "2023-12-01", "2024-01-01");
    assertThat(remarks(monthly)).contains("--date-order mdy");
  }

  @Test
  void theNewestRowFirstIsReversed() {
    Table table = read("date,y|2024-02-01,3|2024-01-31,2|2024-01-30,1");
    assertThat(times(table)).isEqualTo(Samples.DATES);
    assertThat(Selection.all().rows(1, 2).from(table).get(0).column(0)).containsExactly(1, 2);
    assertThat(table.notes().toString()).contains("reversed");
  }

  @Test
  void otherDisorderNeedsAChoice() {
    String text = "time,y|9,1|11,3|10,2|12,4";
    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll("row 3", "10 after 11", "--order time");
    assertThat(read(text, detect().withRowOrder(RowOrder.TIME)).numbers("y"))
        .containsExactly(1, 2, 3, 4);
    assertThat(read(text, detect().withRowOrder(RowOrder.FILE)).numbers("y"))
        .containsExactly(1, 3, 2, 4);
  }

  @Test
  void repeatedTimesAreNamed() {
    assertThat(read(dated("2024-01-30", "2024-01-31", "2024-01-31")).warnings().toString())
        .contains("2024-01-31 (rows 2 and 3)");
    assertThatThrownBy(() -> read("year,firm,y|2023,A,1|2023,B,2|2024,A,3|2024,B,4"))
        .hasMessageContaining("each value of column firm");
  }

  @Test
  void forecastsAreOrderedWithinEachSeries() {
    Table table = read("Series,Time,Observed,VaR|007,1,1,0|007,2,2,0|NA,2,4,0|NA,1,3,0");
    List<Series> runs =
        ForecastsFile.of(table).risks().stream().map(RiskForecasts::observed).toList();
    assertThat(runs).map(Series::name).containsExactly("007", "NA");
    assertThat(runs.get(0).column(0)).containsExactly(1, 2);
    assertThat(runs.get(1).column(0)).containsExactly(3, 4);
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2023-02-29, is not a date",
    "2023-02, is not a date",
    "'', the time is missing",
    "30/13/2023, is not a date"
  })
  void aBadDateIsNamed(String cell, String message) {
    assertThatThrownBy(() -> read(dated("2023-01-01", cell, "2023-03-01")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("column date, row 2", message);
  }
}
