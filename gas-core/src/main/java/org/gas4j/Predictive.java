package org.gas4j;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Moments;
import org.gas4j.api.Projection;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Streams;
import org.gas4j.internal.util.Text;

/** A law at given parameters: the exact distribution of an observation, given those before it. */
public final class Predictive implements Outlook {
  private final Law law;
  private final Family family;
  private final double[] theta;

  /** Takes over valid parameters. */
  Predictive(Law law, double[] theta) {
    this.law = law;
    this.theta = theta;
    family = law.family();
  }

  /** Returns the family. */
  public Law law() {
    return law;
  }

  /** Returns the natural parameters by name, in the state's order. */
  public Map<String, Double> parameters() {
    return NamedValues.of(family.names(), theta);
  }

  /** Returns a copy of the natural parameters. */
  public double[] parameterValues() {
    return theta.clone();
  }

  /** Returns the log density; negative infinity outside the support, NaN for a missing value. */
  public double logDensity(double... y) {
    requireColumns(y, "values");
    for (double value : y) {
      if (Double.isNaN(value)) {
        return Double.NaN;
      }
    }
    return family.rowViolation(y).isEmpty()
        ? family.logDensity(y, theta)
        : Double.NEGATIVE_INFINITY;
  }

  private void requireColumns(double[] values, String what) {
    if (values.length != family.dimension()) {
      throw new InvalidInputException(
          "got " + values.length + " " + what + " for the columns " + Text.list(family.columns()));
    }
  }

  /** Returns the probability of a value at or below {@code y}. */
  public double cdf(double y) {
    if (Double.isFinite(y)) {
      return family.univariate().cdf(y, theta);
    }
    return Double.isNaN(y) ? y : y > 0 ? 1 : 0;
  }

  /** Returns the gradient of the log density in the natural parameters; NaN outside the support. */
  public double[] score(double y) {
    if (family.distribution().support().contains(y)) {
      return family.univariate().score(y, theta);
    }
    return Arrays.stream(theta).map(unused -> Double.NaN).toArray();
  }

  /** Returns the Fisher information in the natural parameters. */
  public double[][] information() {
    return family.univariate().information(theta);
  }

  /** Returns the first four moments. */
  public Moments moments() {
    return family.univariate().moments(theta);
  }

  @Override
  public double mean() {
    return moments().mean();
  }

  @Override
  public double variance() {
    return moments().variance();
  }

  @Override
  public double quantile(double level) {
    return family.univariate().quantile(Require.level(level), theta);
  }

  @Override
  public double shortfall(double level) {
    return family.univariate().shortfall(Require.level(level), theta);
  }

  @Override
  public double[] means() {
    return law.isMultivariate()
        ? family.multivariate().mean(family.dimension(), theta)
        : new double[] {mean()};
  }

  @Override
  public double[][] covariance() {
    return law.isMultivariate()
        ? family.multivariate().covariance(family.dimension(), theta)
        : new double[][] {{variance()}};
  }

  /** Draws one observation, with a value for each column. */
  public double[] sample(RandomGenerator random) {
    double[] y = new double[family.dimension()];
    family.sample(random, theta, y);
    return y;
  }

  @Override
  public Outlook portfolio(double... weights) {
    SampledOutlook.requireWeights(weights, family.dimension());
    if (weights.length == 1 && weights[0] == 1) {
      return this;
    }
    Optional<Projection> exact =
        law.isMultivariate() ? family.multivariate().project(weights, theta) : Optional.empty();
    Optional<Law> known = exact.flatMap(sum -> law.plugins().findLaw(sum.distribution()));
    if (known.isPresent()) {
      return known.get().at(exact.orElseThrow().parameters());
    }
    RandomGenerator random = Streams.of(Streams.DEFAULT_SEED, 0);
    double[] sums = new double[ForecastPlan.DEFAULT_DRAWS];
    double[] y = new double[weights.length];
    for (int draw = 0; draw < sums.length; draw++) {
      family.sample(random, theta, y);
      for (int i = 0; i < y.length; i++) {
        sums[draw] += weights[i] * y[i];
      }
    }
    return new SampledOutlook(sums, 1);
  }

  @Override
  public String toString() {
    return law.name() + parameters();
  }
}
