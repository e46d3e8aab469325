package org.gas4j.backtest;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A test statistic with its p-value, or the reason that there is none. */
public final class TestResult {
  private final double statistic;
  private final double p;
  private final String note;

  private TestResult(double statistic, double p, String note) {
    this.statistic = statistic;
    this.p = p;
    this.note = note;
  }

  static TestResult chiSquared(double statistic, int degreesOfFreedom) {
    double value = Math.max(statistic, 0); // Rounding can take a likelihood ratio just below zero.
    return new TestResult(value, RegularizedGamma.Q.value(degreesOfFreedom / 2.0, value / 2), "");
  }

  static TestResult normal(double statistic) {
    return new TestResult(statistic, Erfc.value(Math.abs(statistic) / Math.sqrt(2)), "");
  }

  static TestResult absent(String reason) {
    return new TestResult(Double.NaN, Double.NaN, reason);
  }

  static TestResult tooFew(int rows, int needed) {
    return absent("it needs at least " + needed + " rows, got " + rows);
  }

  TestResult noting(String caveat) {
    return new TestResult(statistic, p, caveat);
  }

  /** Returns the statistic, or NaN with the reason in {@link #note}. */
  public double statistic() {
    return statistic;
  }

  /** Returns the asymptotic p-value, or NaN with the reason in {@link #note}. */
  public double p() {
    return p;
  }

  /** Returns why the test does not exist or how it was adapted, or an empty string. */
  public String note() {
    return note;
  }

  @Override
  public String toString() {
    return Double.isNaN(statistic) ? note : statistic + " (p = " + p + ")";
  }
}
