package org.gas4j.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gas4j.Predictions;
import org.gas4j.Predictive;

/** The rows that a chart holds: all of them, or of a long series those that keep its shape. */
final class Rows {
  private final int total;
  private final BitSet kept;

  private Rows(int total, BitSet kept) {
    this.total = total;
    this.kept = kept;
  }

  /** Keeps of each stretch its first row and those where each path is lowest and highest. */
  static Rows of(int total, int most, List<double[]> paths) {
    BitSet kept = new BitSet(total);
    if (total <= most) {
      kept.set(0, total);
      return new Rows(total, kept);
    }
    int stretches = Math.max(1, most / (1 + 2 * paths.size()));
    for (long stretch = 0; stretch < stretches; stretch++) {
      int from = (int) (stretch * total / stretches);
      int to = (int) ((stretch + 1) * total / stretches);
      kept.set(from);
      for (double[] path : paths) {
        kept.set(extreme(path, from, to, 1));
        kept.set(extreme(path, from, to, -1));
      }
    }
    kept.set(total - 1);
    return new Rows(total, kept);
  }

  private static int extreme(double[] path, int from, int to, int sign) {
    int best = from;
    for (int row = from + 1; row < to; row++) {
      if (Double.isNaN(path[best]) || sign * path[row] > sign * path[best]) {
        best = row;
      }
    }
    return best;
  }

  Rows with(int[] more) {
    BitSet union = (BitSet) kept.clone();
    Arrays.stream(more).forEach(union::set);
    return new Rows(total, union);
  }

  /** Returns these rows of a series that was taken at every {@code stride} rows of a longer one. */
  Rows stretched(int stride, int length) {
    BitSet spread = new BitSet(length);
    kept.stream().forEach(row -> spread.set(row * stride));
    return new Rows(length, spread);
  }

  int[] indices() {
    return kept.stream().toArray();
  }

  int size() {
    return kept.cardinality();
  }

  double[] map(IntToDoubleFunction value) {
    return kept.stream().mapToDouble(value).toArray();
  }

  double[] pick(double[] values) {
    return map(row -> values[row]);
  }

  /** Computes a figure of the predicted law for these rows alone. */
  double[] figure(Predictions run, ToDoubleFunction<Predictive> figure) {
    return map(row -> run.find(row).map(figure::applyAsDouble).orElse(Double.NaN));
  }

  String note() {
    return size() == total
        ? ""
        : String.format(
            Locale.ROOT,
            "Drawn from %,d of %,d rows, which include the highs and lows of every stretch.",
            size(),
            total);
  }
}
