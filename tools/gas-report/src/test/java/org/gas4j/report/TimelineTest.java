package org.gas4j.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.gas4j.Series;
import org.gas4j.Times;
import org.gas4j.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected dates are read off a calendar. */
class TimelineTest {
  private static Timeline times(String labels) {
    String[] each = labels.split(";");
    return Timeline.of(each.length, row -> each[row], "");
  }

  private static double day(String date) {
    return LocalDate.parse(date).toEpochDay();
  }

  private static Shading shading(String labels, double... values) {
    return Shading.of(Series.of("slump", values).withTimes(Times.of(List.of(labels.split(";")))));
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-04;2024-01-05;2024-01-08;2024-01-09;2024-01-10;2024-01-11;2024-01-12, DAY, 2024-01-15",
    "2024-01-06;2024-01-07;2024-01-08;2024-01-09;2024-01-10;2024-01-11;2024-01-12, DAY, 2024-01-13",
    "2023-12-31;2024-01-31;2024-02-29, DAY, 2024-03-31",
    "2023-07-01;2023-10-01;2024-01-01, DAY, 2024-04-01",
    "2023-12;2024-01;2024-02, MONTH, 2024-03-01",
    "2023Q3;2023Q4, QUARTER, 2024-01-01",
    "2024-01-31 12:00:00;2024-01-31 18:00:00, INSTANT, 2024-02-01"
  })
  void goesOnAtTheSpacingOfItsDates(String labels, Timeline.Unit unit, String next) {
    Timeline times = times(labels);
    assertThat(times.unit).isEqualTo(unit);
    assertThat(times.extended(1).position(times.length())).isEqualTo(day(next));
  }

  @ParameterizedTest
  @CsvSource({
    "1872;1873, NUMBER",
    "a;b, LABEL",
    "2;1, LABEL",
    "2024-02-30, LABEL",
    "1;2024-01, LABEL"
  })
  void takesNothingElseForADate(String labels, Timeline.Unit unit) {
    assertThat(times(labels).unit).isEqualTo(unit);
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01;2020-02;2020-03;2020-04, 2020-02-01, 2020-04-01",
    "2020-01-31;2020-02-29;2020-03-31;2020-04-30, 2020-01-31, 2020-03-31"
  })
  void aMonthIsShadedWholeOverDailyData(String months, String from, String to) {
    assertThat(shading(months, 0, 1, 1, 0).within(times("2019-12-30;2019-12-31;2020-06-01")))
        .containsExactly(new double[] {day(from), day(to)});
  }

  @Test
  void periodsAreCutToTheDataAndTheLastLastsAsLongAsTheOthers() {
    assertThat(shading("2020Q1;2020Q2;2020Q3", 1, 0, 1).within(times("2020-03-15;2021-01-01")))
        .containsExactly(
            new double[] {day("2020-03-15"), day("2020-04-01")},
            new double[] {day("2020-07-01"), day("2020-10-01")});
  }

  @Test
  void datesDoNotShadeRowNumbers() {
    assertThat(shading("1970-01;1970-02", 1, 1).within(times("1;2;3"))).isEmpty();
  }

  @Test
  void refusesAnIndicatorOfOtherValuesOrWithoutTimes() {
    assertThatThrownBy(() -> shading("2020-01;2020-02", 0, 2))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("slump at 2020-02");
    assertThatThrownBy(() -> Shading.of(Series.of(0, 1))).hasMessageContaining("dates");
  }
}
