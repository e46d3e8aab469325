package org.gas4j.io;

/** The most that a table may hold. */
enum Limit {
  BYTES(8L << 30, "8 GB"),
  LINES(50_000_000, "50 million lines"),
  COLUMNS(100_000, "100,000 columns"),
  CELLS(500_000_000, "500 million cells"),
  LINE_BYTES(4 << 20, "4 MB in one line"),
  COLUMN_TEXT(1_000_000_000, "1 GB of text in one column"),
  WORKBOOK_BYTES(256 << 20, "256 MB in a workbook"),
  UNPACKED_BYTES(2L << 30, "2 GB in a workbook once it is unpacked");

  final long most;
  private final String words;

  Limit(long most, String words) {
    this.most = most;
    this.words = words;
  }

  void check(long amount, Reading reading) {
    if (amount > most) {
      throw reading.error("this is too large; the limit is " + words);
    }
  }
}
