package org.gas4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gas4j.io.ReadOptions.detect;
import static org.gas4j.io.Samples.assertClean;
import static org.gas4j.io.Samples.read;
import static org.gas4j.io.Samples.remarks;
import static org.gas4j.io.Samples.times;
import static org.gas4j.io.Samples.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.gas4j.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  static final byte[] CLEAN = workbook(book -> fill(book.newWorksheet("data"), 0, 0, "yyyy-mm-dd"));

  private static void fill(Worksheet sheet, int top, int left, String dateFormat) {
    Double[][] numbers = {{0.5, 1200.0}, {-1.25, 987.5}, {null, 31000.0}};
    sheet.value(top, left, "date");
    sheet.value(top, left + 1, "ret");
    sheet.value(top, left + 2, "größe");
    for (int row = 1; row <= 3; row++) {
      sheet.value(top + row, left, LocalDate.parse(Samples.DATES.get(row - 1)));
      sheet.style(top + row, left).format(dateFormat).set();
      sheet.value(top + row, left + 1, numbers[row - 1][0]);
      sheet.value(top + row, left + 2, numbers[row - 1][1]);
      sheet.style(top + row, left + 2).format("#,##0 \"days\";[Red]-0").set();
    }
  }

  /** Returns the clean workbook with a change to the XML of its parts. */
  static byte[] edited(UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(CLEAN).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            change
                .apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8))
                .getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yyyy-mm-dd", "d/m/yy h:mm", "[$-409]mmm\\ d", "General"})
  void datesAreFoundByTheirFormatOrTheirName(String format) {
    assertClean(read(workbook(book -> fill(book.newWorksheet("data"), 0, 0, format)), detect()));
  }

  @Test
  void titlesMarginsAndTotalsArePassedOver() {
    Table table =
        read(
            workbook(
                book -> {
                  Worksheet sheet = book.newWorksheet("data");
                  sheet.value(1, 1, "Returns of 2024");
                  fill(sheet, 3, 1, "dd.mm.yyyy");
                  sheet.value(8, 1, "Total");
                  sheet.formula(8, 2, "SUM(C5:C7)");
                }),
            detect());
    assertClean(table);
    assertThat(remarks(table)).contains("line 2 ('Returns of 2024')", "line 9 ('Total");
  }

  @Test
  void textCellsAreReadAsInCsv() {
    String[][] cells = {
      {"Date", "RET", "größe"},
      {"1/2/2024", "#N/A", "31.000"},
      {"31/1/2024", "-1,25", "987,5"},
      {"30/1/2024", "0,5", "1.200"}
    };
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("data");
              for (int i = 0; i < 12; i++) {
                sheet.value(i / 3, i % 3, cells[i / 3][i % 3]);
              }
            });
    assertClean(read(bytes, detect()));
  }

  @Test
  void theSheetWithDataIsTakenUnlessOneIsNamed() {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet notes = book.newWorksheet("README");
              notes.value(0, 0, "version");
              notes.value(1, 0, 2);
              fill(book.newWorksheet("Daily"), 0, 0, "yyyy-mm-dd");
            });
    assertClean(read(bytes, detect()));
    assertThat(remarks(read(bytes, detect()))).contains("read the sheet Daily", "--sheet");
    assertThat(read(bytes, detect().withSheet("readme")).columns()).containsExactly("version");
    assertClean(read(bytes, detect().withSheet("2")));
    assertThatThrownBy(() -> read(bytes, detect().withSheet("x")))
        .hasMessageContaining("README, Daily");
  }

  @Test
  void cellsGiveWhatTheyHold() {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("data");
              sheet.value(0, 0, LocalDateTime.of(2024, 1, 31, 9, 30, 1));
              sheet.style(0, 0).format("yyyy-mm-dd hh:mm:ss").set();
              sheet.value(0, 1, 1.234);
              sheet.style(0, 1).format("0.0%").set();
              sheet.formula(0, 2, "B1*2");
            });
    Table table = read(bytes, detect().withDecimalMark(','));
    assertThat(times(table)).containsExactly("2024-01-31 09:30:01");
    assertThat(table.numbers("y1")).containsExactly(1.234);
    assertThatThrownBy(() -> table.numbers("y2")).hasMessageContaining("UNCALCULATED");
  }

  @Test
  void theDatesOfOldMacsCountFrom1904() throws IOException {
    byte[] bytes = edited(xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
    assertThat(times(read(bytes, detect())).get(0))
        .isEqualTo(LocalDate.of(2024, 1, 30).plusDays(1462).toString());
  }

  @Test
  void bombsAndWrecksAreRefused() throws IOException {
    assertRefused(
        edited(xml -> xml.replace("<sheetData>", "<sheetData>" + " ".repeat(40 << 20))),
        "unpacks to far more");
    assertRefused(edited(xml -> xml.replace("987.5", "9".repeat(1 << 20))), "unpacks to far more");
    assertRefused(edited(xml -> xml.replace("</row>", "<")), "damaged");
    assertRefused(Arrays.copyOf(CLEAN, CLEAN.length / 2), "damaged");
    ByteArrayOutputStream other = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(other)) {
      zip.putNextEntry(new ZipEntry("prices.csv"));
    }
    assertRefused(other.toByteArray(), "a zip archive");
  }

  private static void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> read(bytes, detect()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
