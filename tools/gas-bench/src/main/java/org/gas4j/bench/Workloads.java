package org.gas4j.bench;

import java.nio.file.Path;
import java.util.List;
import org.gas4j.FitOptions;
import org.gas4j.Gas;
import org.gas4j.GivenCoefficients;
import org.gas4j.Model;
import org.gas4j.Roll;
import org.gas4j.RollPlan;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.io.Selection;
import org.gas4j.io.TableReader;

/** The data and models that the benchmarks share. */
final class Workloads {
  static final Gas GAS = Gas.create().withThreads(1);
  static final Spec SSTD = Spec.of("sstd");
  static final Spec INFLATION = Spec.of("std").varying("location", "scale");
  static final RollPlan STUDY = RollPlan.last(3000).refitEvery(100);

  private Workloads() {}

  static List<Series> read(String file) {
    return Selection.all().from(TableReader.read(Path.of(System.getProperty("gas.data"), file)));
  }

  static List<Series> stocks() {
    return read("dji30ret.csv");
  }

  /** Returns a model like that of a stock's daily returns. */
  static Model returns() {
    return GAS.model(
        SSTD,
        GivenCoefficients.ofTarget(
            new double[] {0.03, 2, 1.05, 7},
            new double[] {0, 0.03, 0, 0},
            new double[] {0, 0.99, 0, 0}));
  }

  static List<Roll> roll(List<Series> panel, int threads) {
    Gas gas = GAS.withThreads(threads);
    return gas.rollEach(gas.forecaster(SSTD, FitOptions.defaults()), panel, STUDY).stream()
        .map(attempt -> attempt.get())
        .toList();
  }
}
