package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.Support;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.internal.util.Text;
import org.jspecify.annotations.Nullable;

/** A plugin's law with every optional method present, and its failures put in words. */
public final class CompleteUnivariate implements UnivariateDistribution {
  private static final class Tabulated {
    final double[] theta;
    final Tabulation table;

    Tabulated(double[] theta, Tabulation table) {
      this.theta = theta;
      this.table = table;
    }
  }

  private final UnivariateDistribution law;
  private final List<Parameter> parameters;
  private final Support support;
  private final NumericKernels kernels;
  private final boolean samples;
  private volatile @Nullable Tabulated last;

  public CompleteUnivariate(UnivariateDistribution law) {
    this.law = law;
    parameters = List.copyOf(law.parameters());
    support = law.support();
    kernels = new NumericKernels(law);
    samples = has("sample");
  }

  private boolean has(String method) {
    return Overrides.has(law, method);
  }

  @Override
  public String name() {
    return law.name();
  }

  @Override
  public String description() {
    return law.description();
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Support support() {
    return support;
  }

  @Override
  public Optional<String> violation(double[] theta) {
    return law.violation(theta);
  }

  private double number(String method, double argument, double[] theta, DoubleSupplier call) {
    try {
      return Guard.notNaN(call.getAsDouble(), law, method, argument, theta);
    } catch (RuntimeException e) {
      throw Guard.failure(law, Guard.call(method, argument), theta, e);
    }
  }

  private <T> T value(String method, double[] theta, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      throw Guard.failure(law, method, theta, e);
    }
  }

  private Tabulation table(double[] theta) {
    Tabulated known = last;
    if (known == null || !Arrays.equals(known.theta, theta)) {
      known = new Tabulated(theta.clone(), NumericKernels.tabulate(law, theta.clone()));
      last = known;
    }
    if (!known.table.isWhole()) {
      throw new InvalidInputException(
          Guard.describe(law, "logDensity", theta)
              + " has the total probability "
              + Text.rounded(known.table.total(), 7)
              + " and not 1; check its normalising constant and support, or give its cdf, quantile"
              + " and moments");
    }
    return known.table;
  }

  @Override
  public double logDensity(double y, double[] theta) {
    return number("logDensity", y, theta, () -> law.logDensity(y, theta));
  }

  @Override
  public double[] score(double y, double[] theta) {
    return value(
        Guard.call("score", y),
        theta,
        () -> has("score") ? law.score(y, theta) : kernels.score(y, theta));
  }

  @Override
  public double[][] information(double[] theta) {
    return value(
        "information",
        theta,
        () -> has("information") ? law.information(theta) : kernels.information(theta));
  }

  @Override
  public double cdf(double y, double[] theta) {
    if (y < support.lower() || (y == support.lower() && !support.isDiscrete())) {
      return 0;
    }
    return y >= support.upper()
        ? 1
        : number("cdf", y, theta, () -> has("cdf") ? law.cdf(y, theta) : table(theta).cdf(y));
  }

  @Override
  public double quantile(double level, double[] theta) {
    return number(
        "quantile",
        level,
        theta,
        () -> has("quantile") ? law.quantile(level, theta) : table(theta).quantile(level));
  }

  @Override
  public double shortfall(double level, double[] theta) {
    return number(
        "shortfall",
        level,
        theta,
        () -> has("shortfall") ? law.shortfall(level, theta) : table(theta).shortfall(level));
  }

  @Override
  public double sample(RandomGenerator random, double[] theta) {
    if (!samples) {
      return quantile(((random.nextLong() >>> 12) + 0.5) * 0x1p-52, theta);
    }
    try {
      return law.sample(random, theta);
    } catch (RuntimeException e) {
      throw Guard.failure(law, "sample", theta, e);
    }
  }

  @Override
  public Moments moments(double[] theta) {
    return value(
        "moments", theta, () -> has("moments") ? law.moments(theta) : table(theta).moments());
  }

  @Override
  public double[] start(double[] sample) {
    if (has("start")) {
      return Guard.start(law, () -> law.start(sample), parameters.size());
    }
    RoughStart rough = new RoughStart(sample);
    double[] theta =
        parameters.stream().mapToDouble(p -> rough.first(p, (ScalarLink) p.link())).toArray();
    for (int sweep = 0; sweep < 2; sweep++) {
      for (int i = theta.length - 1; i >= 0; i--) {
        rough.improve(
            theta, i, (ScalarLink) parameters.get(i).link(), guess -> fit(rough.summary, guess));
      }
    }
    return theta;
  }

  private double fit(double[] sample, double[] theta) {
    try {
      return law.violation(theta).isPresent()
          ? Double.NaN
          : Arrays.stream(sample).map(y -> law.logDensity(y, theta)).sum();
    } catch (RuntimeException e) {
      return Double
          .NaN; // A wild guess; if the law also fails at a good one, the fit names the row.
    }
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return CompleteKernel.of(kernels, wanted);
  }
}
