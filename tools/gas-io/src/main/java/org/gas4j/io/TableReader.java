package org.gas4j.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gas4j.api.InvalidInputException;

/**
 * Reads delimited text or an xlsx workbook, which it tells apart by their content. It finds the
 * encoding, the delimiter, the header and the spelling of numbers and dates, and puts the oldest
 * row first. What it chose is in {@link Table#notes} and {@link Table#warnings}. A file that it
 * cannot be sure of gets an {@link InvalidInputException}, which {@link ReadOptions} can settle.
 */
public final class TableReader {
  private TableReader() {}

  /** Reads a file. */
  public static Table read(Path file) {
    return read(file, ReadOptions.detect());
  }

  /** Reads a file, of which some things are known. */
  public static Table read(Path file, ReadOptions options) {
    try (InputStream in = Files.newInputStream(file)) {
      Reading reading = new Reading(file.toString(), options);
      Limit.BYTES.check(Files.size(file), reading);
      return read(in, reading);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.toString(), e);
    }
  }

  /**
   * Reads a stream to its end and leaves it open.
   *
   * @param source what messages call it
   */
  public static Table read(InputStream in, String source) {
    return read(in, source, ReadOptions.detect());
  }

  /** Likewise, for a stream of which some things are known. */
  public static Table read(InputStream in, String source, ReadOptions options) {
    try {
      return read(in, new Reading(source, options));
    } catch (IOException e) {
      throw FileErrors.cannot("read", source, e);
    }
  }

  private static Table read(InputStream in, Reading reading) throws IOException {
    byte[] head = in.readNBytes(Encodings.HEAD);
    if (Signatures.isZip(head)) {
      return Workbook.read(Encodings.join(head, in), reading);
    }
    Signatures.refuseOthers(head, reading);
    InputStream text = Encodings.toUtf8(head, in, reading);
    return TableBuilder.build(Delimiters.open(text, reading), reading);
  }
}
