package org.gas4j.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a workbook into nothing first, since the sizes that an archive states may be false. */
final class ZipCheck {
  /** Sheets pack about tenfold, and the dullest some fiftyfold. */
  private static final int LARGEST_RATIO = 200;

  private static final int ALWAYS_ALLOWED = 16 << 20;

  /** The library parses a number in time that grows with the square of its digits. */
  private static final int MOST_DIGITS = 33_000;

  private ZipCheck() {}

  static void run(byte[] archive, Reading reading) throws IOException {
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder().setByteArray(archive).get()) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw reading.error(
            "this is a zip archive, or an ods, xlsb or Numbers file, and not xlsx; unpack it, or"
                + " save it as xlsx or CSV");
      }
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          int digits = 0;
          for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            total += count;
            Limit.UNPACKED_BYTES.check(total, reading);
            for (int i = 0; i < count && digits <= MOST_DIGITS; i++) {
              digits = buffer[i] >= '0' && buffer[i] <= '9' ? digits + 1 : 0;
            }
            if (digits > MOST_DIGITS
                || total > ALWAYS_ALLOWED + (long) LARGEST_RATIO * archive.length) {
              throw reading.error("this unpacks to far more than a workbook of its size can hold");
            }
          }
        }
      }
    }
  }
}
