package org.gas4j.io.internal;

import org.gas4j.Outlook;

/** The sets of cells that {@link Headers} names. */
public final class Figures {
  private Figures() {}

  public static void moments(CsvWriter csv, double[] means, double[][] covariance) {
    csv.numbers(means);
    for (int i = 0; i < means.length; i++) {
      csv.number(covariance[i][i]);
    }
    for (int j = 0; j < means.length; j++) {
      for (int i = j + 1; i < means.length; i++) {
        csv.number(covariance[j][i]);
      }
    }
  }

  public static void risks(CsvWriter csv, Outlook outlook, double[] levels) {
    for (double level : levels) {
      csv.number(outlook.quantile(level));
    }
    for (double level : levels) {
      csv.number(outlook.shortfall(level));
    }
  }
}
