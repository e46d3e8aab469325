package org.gas4j.report;

import java.util.Arrays;
import java.util.List;
import org.gas4j.Law;
import org.gas4j.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What holds for a whole page.
 *
 * @param sharers how many parts share the page's allowance of points and of work
 */
record Settings(
    List<Double> levelList,
    List<Double> weightList,
    long seed,
    @Nullable Shading shading,
    int sharers) {
  private static final int PAGE_ROWS = 90_000;
  private static final int FEWEST_ROWS = 500;
  private static final int MOST_ROWS = 20_000;

  static Settings defaults() {
    return new Settings(List.of(0.01, 0.05), List.of(), 1, null, 1);
  }

  Settings withLevels(double[] levels) {
    if (!Arrays.stream(levels).allMatch(level -> level > 0 && level < 1)) {
      throw new InvalidInputException(
          "a report's levels must be strictly between 0 and 1, got " + Arrays.toString(levels));
    }
    return new Settings(Arrays.stream(levels).boxed().toList(), weightList, seed, shading, sharers);
  }

  Settings withPortfolio(double[] weights) {
    return new Settings(levelList, Arrays.stream(weights).boxed().toList(), seed, shading, sharers);
  }

  Settings withSeed(long value) {
    return new Settings(levelList, weightList, value, shading, sharers);
  }

  Settings withShading(Shading periods) {
    return new Settings(levelList, weightList, seed, periods, sharers);
  }

  Settings sharedBy(int parts) {
    int product = (int) Math.min(Integer.MAX_VALUE, (long) sharers * Math.max(1, parts));
    return new Settings(levelList, weightList, seed, shading, product);
  }

  double[] levels() {
    return levelList.stream().mapToDouble(level -> level).toArray();
  }

  /** Returns the portfolio's weights, and none under a univariate law. */
  double[] weights(Law law) {
    return weightList.stream().filter(w -> law.isMultivariate()).mapToDouble(w -> w).toArray();
  }

  /** Returns how many rows one chart may hold. */
  int rows() {
    return Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, PAGE_ROWS / sharers));
  }
}
