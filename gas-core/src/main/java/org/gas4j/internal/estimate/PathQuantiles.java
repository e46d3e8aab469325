package org.gas4j.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Workers;

/** Two quantiles of each parameter at each row, over many filters run side by side. */
public final class PathQuantiles {
  /** Values held at once; the filters advance by as many rows as that allows. */
  private static final int BUFFER = 1 << 20;

  private final double[][] lower;
  private final double[][] upper;
  private final List<String> warnings = new ArrayList<>();

  public PathQuantiles(
      Estimation estimation,
      Inference inference,
      double level,
      int draws,
      long seed,
      Workers workers) {
    Structure structure = estimation.coordinates.structure;
    Sample sample = estimation.sample;
    int size = structure.size();
    Require.memory(
        2.0 * size * sample.length() + (double) draws * size * (size + 40),
        "bands from " + draws + " draws");
    List<Dynamics> drawn = inference.draw(draws, seed);
    List<Recursion> filters = drawn.stream().map(Recursion::new).toList();
    lower = new double[size][sample.length()];
    upper = new double[size][sample.length()];
    Family family = structure.family();
    boolean[] moves = new boolean[size];
    Arrays.stream(structure.moving())
        .mapToObj(family::groupOf)
        .forEach(group -> Arrays.fill(moves, group.from(), group.to(), true));
    int stretch = Math.max(1, Math.min(sample.length(), BUFFER / size / draws));
    double[][][] values = new double[stretch][size][draws];
    boolean[] lost = new boolean[draws];
    for (int first = 0; first < sample.length(); first += stretch) {
      int from = first;
      int count = Math.min(stretch, sample.length() - from);
      workers.forEach(
          draws,
          draw ->
              lost[draw] |= !advance(filters.get(draw), family, sample, from, count, values, draw));
      workers.forEach(count, index -> summarise(values[index], from + index, level, moves));
    }
    for (int i = 0; i < size; i++) {
      if (!moves[i]) {
        Arrays.fill(lower[i], lower[i][0]);
        Arrays.fill(upper[i], upper[i][0]);
      }
    }
    if (!inference.gaps().isEmpty()) {
      warnings.add("the bands treat as known the coefficients that have no standard error");
    }
    long count = IntStream.range(0, draws).filter(draw -> lost[draw]).count();
    if (count > 0) {
      warnings.add(
          count
              + " of "
              + draws
              + " drawn filters left the law's range, and are left out of the bands there");
    }
  }

  /** Records one filter over some rows and returns whether it stayed in the law's range. */
  private static boolean advance(
      Recursion filter,
      Family family,
      Sample sample,
      int from,
      int count,
      double[][][] values,
      int draw) {
    double[] y = new double[sample.y().width()];
    double[] x = new double[sample.x().width()];
    boolean whole = true;
    for (int index = 0; index < count; index++) {
      sample.x().read(from + index, x);
      filter.step(x, y, sample.y().read(from + index, y));
      double[] theta = filter.parameters();
      boolean valid = !filter.stalled();
      whole &= valid;
      for (int i = 0; i < family.size(); i++) {
        values[index][i][draw] = valid ? theta[i] : Double.NaN;
      }
    }
    return whole;
  }

  private void summarise(double[][] values, int row, double level, boolean[] moves) {
    for (int i = 0; i < values.length; i++) {
      if (moves[i] || row == 0) {
        Percentile percentile = new Percentile();
        percentile.setData(
            Arrays.stream(values[i]).filter(value -> !Double.isNaN(value)).toArray());
        lower[i][row] = percentile.evaluate(50 * (1 - level));
        upper[i][row] = percentile.evaluate(50 * (1 + level));
      }
    }
  }

  public double[] lower(int element) {
    return lower[element].clone();
  }

  public double[] upper(int element) {
    return upper[element].clone();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
