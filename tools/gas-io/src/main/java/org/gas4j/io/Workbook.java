package org.gas4j.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.Texts;

/** Opens an xlsx workbook and chooses its sheet. */
final class Workbook {
  private Workbook() {}

  static Table read(InputStream in, Reading reading) throws IOException {
    byte[] archive = in.readNBytes((int) Limit.WORKBOOK_BYTES.most + 1);
    Limit.WORKBOOK_BYTES.check(archive.length, reading);
    try {
      ZipCheck.run(archive, reading);
      try (ReadableWorkbook book = open(archive);
          SheetRows rows = new SheetRows(book, choose(book, reading), reading)) {
        return TableBuilder.build(rows, reading);
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // The library has no one exception for a malformed part.
      throw new InvalidInputException(
          reading.source + ": this workbook is damaged or incomplete; save it again, or as CSV", e);
    } catch (OutOfMemoryError e) {
      // It also makes room for whatever cell or string a sheet refers to.
      throw reading.error("this workbook is damaged, or needs more memory than Java has");
    }
  }

  private static ReadableWorkbook open(byte[] archive) throws IOException {
    try {
      return new ReadableWorkbook(
          new ByteArrayInputStream(archive), new ReadingOptions(true, true));
    } catch (ExcelReaderException withoutStyles) {
      return new ReadableWorkbook(
          new ByteArrayInputStream(archive), new ReadingOptions(false, true));
    }
  }

  private static Sheet choose(ReadableWorkbook book, Reading reading) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    if (reading.options.sheet != null) {
      return named(sheets, reading.options.sheet, reading);
    }
    sheets = sheets.stream().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
    if (sheets.size() == 1) {
      return sheets.get(0);
    }
    Reading scratch = new Reading(reading.source, reading.options);
    List<Long> sizes = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (SheetRows rows = new SheetRows(book, sheet, scratch)) {
        sizes.add(
            TableBuilder.firstLines(rows, new Row(scratch)).stream().filter(Row::hasValue).count());
      }
    }
    // A sheet of notes has a few dates or numbers at most.
    long enough = (Collections.max(sizes) + 1) / 2;
    List<Sheet> tables = new ArrayList<>();
    for (int i = 0; i < sheets.size(); i++) {
      tables.addAll(sizes.get(i) >= enough ? List.of(sheets.get(i)) : List.of());
    }
    String text =
        "read the sheet "
            + tables.get(0).getName()
            + "; --sheet chooses from "
            + String.join(", ", names(sheets));
    if (tables.size() > 1) {
      reading.warn(text);
    } else {
      reading.note(text);
    }
    return tables.get(0);
  }

  private static Sheet named(List<Sheet> sheets, String name, Reading reading) {
    for (Sheet sheet : sheets) {
      if (Texts.fold(sheet.getName()).equals(Texts.fold(name))) {
        return sheet;
      }
    }
    for (Sheet sheet : sheets) {
      if (name.equals(Integer.toString(sheet.getIndex() + 1))) {
        return sheet;
      }
    }
    throw reading.error(
        "there is no sheet '" + name + "'; choose from " + String.join(", ", names(sheets)));
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }
}
