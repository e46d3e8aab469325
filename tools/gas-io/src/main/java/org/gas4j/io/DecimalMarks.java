package org.gas4j.io;

import java.util.BitSet;
import java.util.List;

/** What the cells of one column have shown of their decimal mark. */
final class DecimalMarks {
  private static final String MARKS = ".,";
  private static final String ASK = "; give --decimal point or --decimal comma";

  // For the point and the comma: a cell that proves it, one that is in doubt, and all such rows.
  private final String[] proof = {"", ""};
  private final String[] doubt = {"", ""};
  private final BitSet[] doubtfulRows = {new BitSet(), new BitSet()};
  private boolean point;

  /** Returns whether further numbers with a point would show nothing new. */
  boolean knowsPoint() {
    return point;
  }

  void see(NumberText number, String text, int row) {
    int mark = MARKS.indexOf(number.mark());
    if (mark < 0) {
      return;
    }
    String[] examples = number.doubtful() ? doubt : proof;
    if (examples[mark].isEmpty()) {
      examples[mark] = Reading.quote(text) + " in row " + (row + 1);
    }
    if (number.doubtful()) {
      doubtfulRows[mark].set(row);
    }
    point = !proof[0].isEmpty();
  }

  /** Gives each doubtful cell its value, by its own column or else by the others. */
  static void settle(List<Column> columns, char delimiter, Reading reading) {
    boolean points = false;
    boolean commas = false;
    for (Column column : columns) {
      points |= !column.isText() && !column.marks.proof[0].isEmpty();
      commas |= !column.isText() && !column.marks.proof[1].isEmpty();
    }
    int others = points == commas ? -1 : points ? 0 : 1;
    for (Column column : columns) {
      if (!column.isText()) {
        column.marks.settle(column, others, delimiter, reading);
      }
    }
  }

  private void settle(Column column, int others, char delimiter, Reading reading) {
    Character given = reading.options.decimalMark;
    int own = !proof[0].isEmpty() ? 0 : !proof[1].isEmpty() ? 1 : others;
    int mark = given == null ? own : MARKS.indexOf(given);
    if (mark >= 0 && !proof[1 - mark].isEmpty()) {
      column.refuse(
          given == null
              ? proof[0] + " has a decimal point and " + proof[1] + " a decimal comma; use one"
              : proof[1 - mark] + " does not suit the --decimal that was given");
      return;
    }
    if (mark < 0) {
      mark = 0;
      boolean commas = !doubt[1].isEmpty();
      if (commas && delimiter == ',' && doubt[0].isEmpty()) {
        reading.warn(
            "the comma in column "
                + column.name()
                + " ("
                + doubt[1]
                + ") is taken to group thousands; if it does not, give --decimal comma");
      } else if (commas || (delimiter == ';' && !doubt[0].isEmpty())) {
        column.refuse(doubt[commas ? 1 : 0] + " may have decimals or thousands" + ASK);
      }
    }
    BitSet thousands = doubtfulRows[1 - mark];
    for (int row = thousands.nextSetBit(0); row >= 0; row = thousands.nextSetBit(row + 1)) {
      column.replace(row, Math.rint(1000 * column.number(row)));
    }
  }
}
