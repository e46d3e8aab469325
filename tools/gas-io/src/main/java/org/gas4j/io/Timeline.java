package org.gas4j.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The times of a table's rows, in the file's order. */
interface Timeline {
  /** Returns the columns that they come from, the main one first. */
  List<Column> columns();

  String label(int row);

  /** Returns numbers that grow with time, or null for labels that have no known order. */
  double @Nullable [] keys();
}
