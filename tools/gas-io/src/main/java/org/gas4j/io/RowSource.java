package org.gas4j.io;

import java.io.IOException;

/** The lines of a text or the rows of a sheet, one after another. */
interface RowSource {
  /** The delimiter of a sheet, whose rows end wherever their last cell is. */
  char SHEET = 0;

  /** Fills a row with the next line, or returns false at the end. */
  boolean next(Row row) throws IOException;

  char delimiter();
}
