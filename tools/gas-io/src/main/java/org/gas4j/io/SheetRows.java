package org.gas4j.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.gas4j.io.internal.Texts;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet, with numbers as they are stored and dates in ISO spelling. */
final class SheetRows implements RowSource, AutoCloseable {
  private static final int MOST_ROWS = 1 << 20;
  private static final double YEAR_10000 = 2_958_466;

  private enum Format {
    NUMBER,
    PERCENT,
    DATE,
    CLOCK
  }

  private final Stream<org.dhatim.fastexcel.reader.Row> stream;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final Map<Integer, Format> formats = new HashMap<>();
  private final boolean from1904;
  private final Reading reading;
  private org.dhatim.fastexcel.reader.@Nullable Row ahead;
  private int line;
  private long cells;

  SheetRows(ReadableWorkbook book, Sheet sheet, Reading reading) throws IOException {
    this.reading = reading;
    from1904 = book.isDate1904();
    stream = sheet.openStream();
    rows = stream.iterator();
  }

  @Override
  public char delimiter() {
    return SHEET;
  }

  @Override
  public boolean next(Row row) {
    do {
      if (ahead == null) {
        if (!rows.hasNext()) {
          return false;
        }
        ahead = rows.next();
      }
      row.start(++line);
      // A sheet leaves out its empty rows.
      if (ahead.getRowNum() <= line || ahead.getRowNum() > MOST_ROWS) {
        cells += ahead.getCellCount();
        Limit.CELLS.check(cells, reading);
        for (Cell cell : ahead) {
          add(cell, row);
        }
        ahead = null;
      }
    } while (line <= reading.options.skip);
    return true;
  }

  private void add(@Nullable Cell cell, Row row) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || value == null) {
      // A formula that was never calculated must not pass for a missing value.
      boolean pending = cell != null && cell.getFormula() != null && !isEmptyResult(cell);
      row.add(pending ? "#UNCALCULATED!" : "", Row.Form.BARE);
    } else if (value instanceof BigDecimal) {
      addNumber(cell, row);
    } else {
      row.add(Texts.strip(value.toString().replace('\n', ' ')), Row.Form.BARE);
    }
  }

  private static boolean isEmptyResult(Cell cell) {
    return cell.getFormula().contains("\"\"");
  }

  private void addNumber(Cell cell, Row row) {
    Integer id = cell.getDataFormatId();
    Format format =
        id == null
            ? Format.NUMBER
            : formats.computeIfAbsent(id, key -> format(key, cell.getDataFormatString()));
    if (format == Format.PERCENT) {
      reading.note("a cell that shows 1.5% is read as the 0.015 that it holds");
    } else if (format != Format.NUMBER) {
      double serial = Double.parseDouble(cell.getRawValue());
      if (Math.abs(serial) < YEAR_10000) {
        Moment moment = Moment.ofSerial(serial, from1904);
        if (format == Format.CLOCK && serial >= 0 && serial < 1) {
          moment.precision = Moment.Precision.CLOCK;
        }
        row.add(moment.label(!moment.isMidnight()), Row.Form.BARE);
        return;
      }
    }
    row.add(cell.getRawValue(), Row.Form.NUMBER);
  }

  /** Goes by the format's letters outside quotes and brackets, or by its number in ECMA-376. */
  private static Format format(int id, @Nullable String code) {
    String letters =
        Objects.requireNonNullElse(code, "")
            .replaceAll("\"[^\"]{0,255}\"|\\[[^\\]]{0,255}]|[\\\\_*].", "")
            .toLowerCase(Locale.ROOT);
    if (letters.contains("general") || letters.contains("standard") || letters.contains("#")) {
      return letters.contains("%") ? Format.PERCENT : Format.NUMBER;
    }
    if (letters.contains("y") || letters.contains("d") || letters.contains("mmm")) {
      return Format.DATE;
    }
    if (letters.contains("h") || letters.contains("ss")) {
      return Format.CLOCK;
    }
    boolean eastAsian = code == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    return eastAsian ? Format.DATE : letters.contains("%") ? Format.PERCENT : Format.NUMBER;
  }

  @Override
  public void close() {
    stream.close();
  }
}
