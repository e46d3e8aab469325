package org.gas4j.io;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Knows by their first bytes the kinds of file that people take for a table. */
final class Signatures {
  private static final String UNPACK = "a compressed file; unpack it first";
  private static final String EXPORT = "; save the data as CSV or xlsx";
  private static final String PAGE = "a web page or XML, as a failed download leaves" + EXPORT;
  private static final String[][] OTHERS = {
    {
      "\u00d0\u00cf\u0011\u00e0",
      "an old .xls workbook, or one with a password; save it as xlsx without a password, or as CSV"
    },
    {"\u001f\u008b", UNPACK},
    {"BZh91AY", UNPACK},
    {"\u00fd7zXZ", UNPACK},
    {"%PDF-", "a PDF document" + EXPORT},
    {"PAR1\u0015", "a Parquet file" + EXPORT},
    {"{\\rtf", "rich text" + EXPORT},
    {"<!doctype", PAGE},
    {"<html", PAGE},
    {"<?xml", PAGE},
    {"{\"", "JSON" + EXPORT},
    {"[{", "JSON" + EXPORT}
  };

  private Signatures() {}

  static boolean isZip(byte[] head) {
    return head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] < 8 && head[2] > 0;
  }

  static void refuseOthers(byte[] head, Reading reading) {
    String start = new String(head, 0, Math.min(head.length, 32), StandardCharsets.ISO_8859_1);
    start = start.replace(" ", "").replace("\n", "").replace("\r", "").toLowerCase(Locale.ROOT);
    for (String[] other : OTHERS) {
      if (start.startsWith(other[0].toLowerCase(Locale.ROOT))) {
        throw reading.error("this is " + other[1]);
      }
    }
  }
}
