/** Scoring rules, value-at-risk and PIT tests, comparisons, and the GARCH and DCC baselines. */
module org.gas4j.backtest {
  requires static org.jspecify;
  requires transitive org.gas4j.core;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.statistics.distribution;

  exports org.gas4j.backtest;
}
