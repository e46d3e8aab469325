package org.gas4j.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gas4j.io.internal.Texts;

/** The names of columns, from a header of one line or of several as pandas writes them. */
final class HeaderNames {
  private HeaderNames() {}

  /**
   * Returns a name for each column, empty where it has none.
   *
   * @param above the lines above the data, from which those that give names are removed
   */
  static List<String> of(Row header, List<Row> above, int width, boolean rowNames) {
    List<String> names = new ArrayList<>(rowNames ? List.of("") : List.of());
    for (int cell = 0; cell < header.size(); cell++) {
      names.add(header.text(cell));
    }
    if (header.isComment() && names.get(0).equals("#") && names.size() > width) {
      names.remove(0);
    } else if (header.isComment() && names.get(0).startsWith("# ")) {
      names.set(0, names.get(0).substring(2));
    }
    int at = above.indexOf(header);
    for (int other : new int[] {at + 1, at - 1}) {
      if (other >= 0 && other < above.size() && above.get(other).size() == names.size()) {
        Row upper = above.get(Math.min(at, other));
        Row lower = above.get(Math.max(at, other));
        if (join(names, upper, lower, above)) {
          break;
        }
      }
    }
    above.remove(header);
    // pandas gives the name of its index a line of its own.
    Row last = above.isEmpty() ? header : above.get(above.size() - 1);
    if (last.line() > header.line() && last.width() == 1 && TimeColumns.isTimeName(last.text(0))) {
      names.set(0, last.text(0));
      above.remove(last);
    }
    return names;
  }

  /** Takes two lines as one header where they are yfinance's, or only together tell names apart. */
  private static boolean join(List<String> names, Row upper, Row lower, List<Row> above) {
    String levels = upper.text(0) + " " + lower.text(0);
    boolean yahoo = levels.equals("Price Ticker") || levels.equals("Ticker Price");
    List<String> joined = new ArrayList<>();
    String group = "";
    for (int cell = 0; cell < names.size(); cell++) {
      group = upper.isEmpty(cell) && cell > 1 ? group : upper.text(cell);
      joined.add(Texts.strip(group + " " + lower.text(cell)));
    }
    boolean needed = repeats(names) && !repeats(joined);
    if (!needed && !yahoo) {
      return false;
    }
    if (needed) {
      names.clear();
      names.addAll(joined);
    }
    if (yahoo) {
      names.set(0, "");
    }
    above.remove(upper);
    above.remove(lower);
    return true;
  }

  private static boolean repeats(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!name.isEmpty() && !seen.add(name)) {
        return true;
      }
    }
    return false;
  }
}
