package org.gas4j;

import java.io.Serializable;
import org.gas4j.internal.util.Require;

/**
 * Which rows a rolling run forecasts, and when it refits. Each method returns a changed copy. It is
 * serializable only to travel between processes of one version, as on Spark.
 */
public final class RollPlan implements Serializable {
  private static final long serialVersionUID = 1;

  final int testLength;
  final int refitEvery;
  final boolean recursive;

  private RollPlan(int testLength, int refitEvery, boolean recursive) {
    this.testLength = Require.atLeast(1, testLength, "the test length");
    this.refitEvery = Require.atLeast(1, refitEvery, "the number of rows between refits");
    this.recursive = recursive;
  }

  /** Forecasts the last rows, refitting before each on a moving window as long as the rest. */
  public static RollPlan last(int rows) {
    return new RollPlan(rows, 1, false);
  }

  /** Refits only every so many rows, and filters on in between. */
  public RollPlan refitEvery(int rows) {
    return new RollPlan(testLength, rows, recursive);
  }

  /** Refits on all earlier rows. */
  public RollPlan recursive() {
    return new RollPlan(testLength, refitEvery, true);
  }

  int refits() {
    return (testLength - 1) / refitEvery + 1;
  }
}
