package org.gas4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;

/** One small table, and ways to read its many spellings. */
final class Samples {
  static final double NA = Double.NaN;
  static final String CLEAN =
      "date,ret,größe|2024-01-30,0.5,1200|2024-01-31,-1.25,987.5|2024-02-01,,31000|";
  static final List<String> DATES = List.of("2024-01-30", "2024-01-31", "2024-02-01");

  private Samples() {}

  /** Reads text in which a bar ends each line. */
  static Table read(String text) {
    return read(text, ReadOptions.detect());
  }

  static Table read(String text, ReadOptions options) {
    return read(text.replace('|', '\n').getBytes(UTF_8), options);
  }

  static Table read(byte[] bytes, ReadOptions options) {
    return TableReader.read(new ByteArrayInputStream(bytes), "t.csv", options);
  }

  static List<String> times(Table table) {
    return IntStream.range(0, table.rows()).mapToObj(table.times().orElseThrow()::get).toList();
  }

  static String remarks(Table table) {
    return table.notes() + " " + table.warnings() + " " + table.passedOver();
  }

  /** Asserts that a table holds what {@link #CLEAN} spells. */
  static void assertClean(Table table) {
    assertThat(table.numericColumns())
        .map(name -> name.toLowerCase(Locale.ROOT))
        .containsExactlyInAnyOrder("ret", "größe");
    assertThat(times(table)).isEqualTo(DATES);
    assertThat(table.numbers("ret")).isEqualTo(new double[] {0.5, -1.25, NA});
    assertThat(table.numbers("größe")).containsExactly(1200, 987.5, 31000);
  }

  static byte[] workbook(Consumer<Workbook> filling) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      filling.accept(book);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
