package org.gas4j.spark;

import org.apache.spark.sql.SparkSession;
import org.gas4j.Gas;
import org.gas4j.GivenCoefficients;
import org.gas4j.Model;
import org.gas4j.Spec;

/** The session and the model that tests and the benchmark draw their panels from. */
final class Panels {
  static final Gas GAS = Gas.create();
  static final Spec SPEC = Spec.of("std");
  static final Model TRUTH =
      GAS.model(
          SPEC,
          GivenCoefficients.ofTarget(
              new double[] {0, 1, 6}, new double[] {0, 0.2, 0}, new double[] {0, 0.97, 0}));

  private Panels() {}

  static SparkSession session(int cores, int partitions) {
    return SparkSession.builder()
        .master("local[" + cores + "]")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", partitions)
        .config("spark.log.level", "ERROR")
        .getOrCreate();
  }
}
