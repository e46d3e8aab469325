package org.gas4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Require;

/** One pass of the filter over a series, which records the predictions from some row on. */
final class FilterRun {
  final double logLikelihood;
  final FilterState end;
  final Predictions predictions;
  final List<String> warnings = new ArrayList<>();

  FilterRun(FilterState start, Series data, int from) {
    Model model = start.model();
    Family family = model.law().family();
    Sample sample = Samples.of(family, model.structure().regressors(), data);
    int size = family.size();
    int recorded = data.length() - from;
    Require.memory(
        (size + 1.0) * recorded, "keeping " + size + " parameters for " + recorded + " rows");
    double[] parameters = new double[recorded * size];
    double[] logScores = new double[recorded];
    Recursion recursion = start.newRecursion();
    double[] y = new double[family.dimension()];
    double[] x = new double[sample.x().width()];
    double head = recursion.fastForward(sample, from);
    double sum = Double.isNaN(head) ? 0 : head;
    int stalls = 0;
    String firstStall = "";
    for (int row = Double.isNaN(head) ? 0 : from; row < data.length(); row++) {
      Require.notInterrupted();
      sample.x().read(row, x);
      recursion.predict(x);
      double logScore = Double.NaN;
      if (sample.y().read(row, y)) {
        logScore = observe(recursion, y, model, sample, row);
        sum += logScore;
        if (recursion.stalled() && stalls++ == 0) {
          firstStall =
              Samples.place(data, row)
                  + family.violation(recursion.parameters()).map(rule -> ": " + rule).orElse("");
        }
      } else {
        recursion.skip();
      }
      if (row >= from) {
        logScores[row - from] = logScore;
        record(family, recursion.parameters(), parameters, (row - from) * size);
      }
    }
    logLikelihood = sum;
    end = start.after(data, recursion);
    predictions =
        new Predictions(model.law(), data.slice(from, data.length()), parameters, logScores);
    if (stalls > 0) {
      warnings.add(
          "the filter gave "
              + (stalls == 1 ? "1 row" : stalls + " rows")
              + " zero likelihood or no finite score and went on without "
              + (stalls == 1 ? "it, at " : "them, first at ")
              + firstStall);
    }
  }

  private static double observe(
      Recursion recursion, double[] y, Model model, Sample sample, int row) {
    double logScore;
    try {
      logScore = recursion.observe(y);
      Family family = model.law().family();
      if (Double.isNaN(logScore) && family.violation(recursion.parameters()).isEmpty()) {
        // A kernel may give NaN when it overflows, but for the plain density that is an error.
        family.logDensity(y, recursion.parameters());
      }
    } catch (RuntimeException e) {
      throw sample.failure(model.law().name(), row, e);
    }
    return Double.isNaN(logScore) ? Double.NEGATIVE_INFINITY : logScore;
  }

  private static void record(Family family, double[] theta, double[] parameters, int offset) {
    if (family.violation(theta).isEmpty()) {
      System.arraycopy(theta, 0, parameters, offset, theta.length);
    } else {
      Arrays.fill(parameters, offset, offset + theta.length, Double.NaN);
    }
  }
}
