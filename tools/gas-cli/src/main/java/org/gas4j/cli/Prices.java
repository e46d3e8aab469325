package org.gas4j.cli;

import java.util.ArrayList;
import java.util.List;
import org.gas4j.Series;
import org.gas4j.io.Table;
import org.gas4j.io.internal.Texts;

/** Recognises prices, and the closing prices in a download of quotes. */
final class Prices {
  /** The best first; the last two stand for the close only beside a high and a low. */
  private static final List<String> CLOSES =
      List.of("adj close", "adjusted close", "adjclose", "adjusted", "close", "last", "price");

  private static final int FEWEST_ROWS = 10;

  private Prices() {}

  /**
   * Returns the closing price of each asset, adjusted where there is that, if the table has open,
   * high, low or volume beside it. Otherwise returns none.
   */
  static List<String> closes(Table table) {
    List<String> columns = table.numericColumns();
    boolean range = !with("high", columns).isEmpty() && !with("low", columns).isEmpty();
    boolean quotes =
        range || !with("open", columns).isEmpty() || !with("volume", columns).isEmpty();
    for (String close :
        quotes ? CLOSES.subList(0, CLOSES.size() - (range ? 0 : 2)) : List.<String>of()) {
      List<String> found = with(close, columns);
      if (!found.isEmpty()) {
        return List.copyOf(found);
      }
    }
    return List.of();
  }

  /** Returns the names that hold a word, as Close, AAPL.Close and Close AAPL do. */
  private static List<String> with(String word, List<String> names) {
    List<String> found = new ArrayList<>();
    for (String name : names) {
      char[] letters = Texts.fold(name).toCharArray();
      for (int i = 0; i < letters.length; i++) {
        letters[i] = Character.isLetter(letters[i]) ? letters[i] : ' ';
      }
      if ((" " + new String(letters) + " ").contains(" " + word + " ")) {
        found.add(name);
      }
    }
    return found;
  }

  /**
   * Returns whether a series of one column is positive and wanders in small steps, as prices do.
   */
  static boolean resemble(Series series) {
    int count = 0;
    double first = Double.NaN;
    double before = Double.NaN;
    double highest = 0;
    double sum = 0;
    double squares = 0;
    double steps = 0;
    for (int row = 0; row < series.length(); row++) {
      double value = series.value(row);
      if (value <= 0) {
        return false;
      }
      if (value > 0) {
        double log = Math.log(value);
        first = count == 0 ? log : first;
        steps += count++ == 0 ? 0 : (log - before) * (log - before);
        sum += log - first;
        squares += (log - first) * (log - first);
        highest = Math.max(highest, value);
        before = log;
      }
    }
    List<String> name = List.of(series.name());
    boolean named = CLOSES.stream().anyMatch(close -> !with(close, name).isEmpty());
    // Von Neumann's ratio: 2 for independent values, and about 6 / n for a random walk.
    double ratio = steps / (squares - sum * sum / count);
    return count >= FEWEST_ROWS
        && steps / count < 0.15 * 0.15
        && (named ? ratio < 1.5 : highest > 1 && ratio < Math.min(1, 0.02 + 25.0 / count));
  }
}
