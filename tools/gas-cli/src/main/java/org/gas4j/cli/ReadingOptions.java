package org.gas4j.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gas4j.api.InvalidInputException;
import org.gas4j.cli.options.Choices;
import org.gas4j.io.ReadOptions;
import org.gas4j.io.ReadOptions.DateOrder;
import org.gas4j.io.ReadOptions.RowOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What settles how the command's tables are read, where a file leaves that open. */
final class ReadingOptions {
  /** Few need these, so the help lists them after the others. */
  private static final int LAST = 1;

  @Option(
      names = "--encoding",
      order = LAST,
      paramLabel = "NAME",
      description = "Of text files, such as windows-1250 (detected).")
  @Nullable String encoding;

  @Option(
      names = "--delimiter",
      order = LAST,
      paramLabel = "NAME",
      description = "comma, semicolon, tab, space, none or a character (detected).")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      order = LAST,
      paramLabel = "point|comma",
      description = "The decimal mark (detected).")
  @Nullable String decimal;

  @Option(
      names = "--date-order",
      order = LAST,
      paramLabel = "dmy|mdy|ymd",
      description = "Of dates such as 01/02/2024 (detected).")
  @Nullable String dateOrder;

  @Option(
      names = "--header",
      order = LAST,
      negatable = true,
      description = "Whether a line names the columns (detected).")
  @Nullable Boolean header;

  @Option(
      names = "--skip",
      order = LAST,
      paramLabel = "N",
      description = "Lines to pass over at the top.")
  int skip;

  @Option(
      names = "--sheet",
      order = LAST,
      paramLabel = "NAME",
      description = "A workbook's sheet, by name or number (the first with data).")
  @Nullable String sheet;

  @Option(
      names = "--time",
      order = LAST,
      paramLabel = "COLUMN",
      description = "The column of times, or none (detected).")
  @Nullable String time;

  @Option(
      names = "--order",
      order = LAST,
      paramLabel = "time|file",
      description = "Sort the rows by time, or take them as they stand.")
  @Nullable String order;

  @Option(
      names = "--missing",
      order = LAST,
      paramLabel = "TEXT",
      description = "Another spelling of a missing value; may be repeated.")
  List<String> missing = new ArrayList<>();

  /** Returns the options for a table, which need not have the --time column if it is a side one. */
  ReadOptions resolve(boolean main) {
    ReadOptions options = ReadOptions.detect().withSkip(skip).withMissing(missing);
    if (encoding != null) {
      options = options.withEncoding(charset(encoding));
    }
    if (delimiter != null) {
      options = options.withDelimiter(character(delimiter));
    }
    if (decimal != null) {
      String name = decimal.equals(".") ? "point" : decimal.equals(",") ? "comma" : decimal;
      Choices.require("--decimal", name, "point", "comma");
      options = options.withDecimalMark(name.equals("point") ? '.' : ',');
    }
    if (dateOrder != null) {
      Choices.require("--date-order", dateOrder.toLowerCase(Locale.ROOT), "dmy", "mdy", "ymd");
      options = options.withDateOrder(DateOrder.valueOf(dateOrder.toUpperCase(Locale.ROOT)));
    }
    if (order != null) {
      Choices.require("--order", order, "time", "file");
      options = options.withRowOrder(RowOrder.valueOf(order.toUpperCase(Locale.ROOT)));
    }
    options = header == null ? options : options.withHeader(header);
    options = sheet == null ? options : options.withSheet(sheet);
    if (time == null) {
      return options;
    }
    if (time.equals("none")) {
      return options.withoutTime();
    }
    return main ? options.withTime(time) : options.withTimeIfPresent(time);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--encoding takes a name such as utf-8, windows-1252 or shift_jis, got '" + name + "'",
          e);
    }
  }

  private static char character(String name) {
    if (name.length() == 1) {
      return name.charAt(0);
    }
    return switch (name) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "none" -> ReadOptions.NO_DELIMITER;
      default ->
          throw new InvalidInputException(
              "--delimiter takes comma, semicolon, tab, space, none or one character, got '"
                  + name
                  + "'");
    };
  }
}
