package org.gas4j.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gas4j.Law;

/** The names of columns that come in sets. */
public final class Headers {
  private Headers() {}

  /** Returns {@code observed}, or under a multivariate law {@code observed[CAT]} and so on. */
  public static List<String> perColumn(String stem, Law law) {
    return law.isMultivariate()
        ? law.columns().stream().map(column -> stem + "[" + column + "]").toList()
        : List.of(stem);
  }

  /** Returns the names of {@link Figures#moments}. */
  public static List<String> moments(Law law) {
    List<String> names = new ArrayList<>(perColumn("mean", law));
    names.addAll(perColumn("variance", law));
    List<String> columns = law.columns();
    for (int j = 0; j < columns.size(); j++) {
      for (int i = j + 1; i < columns.size(); i++) {
        names.add("covariance[" + columns.get(j) + ":" + columns.get(i) + "]");
      }
    }
    return names;
  }

  /** Returns the names of {@link Figures#risks}: {@code quantile[0.01]} and so on. */
  public static List<String> risks(double[] levels) {
    List<String> names = new ArrayList<>(perLevel("quantile", levels));
    names.addAll(perLevel("shortfall", levels));
    return names;
  }

  private static List<String> perLevel(String stem, double[] levels) {
    return Arrays.stream(levels)
        .mapToObj(level -> stem + "[" + Numbers.format(level) + "]")
        .toList();
  }
}
