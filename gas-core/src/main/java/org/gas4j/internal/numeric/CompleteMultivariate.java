package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.gas4j.api.Kernel;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.api.Projection;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.Support;
import org.gas4j.internal.util.Streams;

/**
 * A plugin's multivariate law with every optional method present. Moments and information that it
 * lacks are simulated, which serves to start a search but not to scale a score.
 */
public final class CompleteMultivariate implements MultivariateDistribution {
  private static final int DRAWS = 10_000;

  private final MultivariateDistribution law;

  public CompleteMultivariate(MultivariateDistribution law) {
    this.law = law;
  }

  /** Returns the number of elements of each group. */
  private int[] sizes(int dimension) {
    List<String> columns = IntStream.range(0, dimension).mapToObj(i -> "y" + i).toList();
    return law.parameters().stream()
        .mapToInt(group -> law.elements(group, columns).size())
        .toArray();
  }

  /** Returns whether the plugin itself gives the information. */
  public boolean hasInformation(int dimension) {
    return Overrides.has(
        new Kernels(dimension).source(CompleteKernel.all(Arrays.stream(sizes(dimension)).sum())),
        "information");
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
    return law.parameters();
  }

  @Override
  public Support support() {
    return law.support();
  }

  @Override
  public Optional<String> violation(double[] theta) {
    return law.violation(theta);
  }

  @Override
  public List<String> elements(Parameter parameter, List<String> columns) {
    return law.elements(parameter, columns);
  }

  @Override
  public Optional<String> rowViolation(double[] y) {
    return law.rowViolation(y);
  }

  @Override
  public Optional<Projection> project(double[] weights, double[] theta) {
    return law.project(weights, theta);
  }

  @Override
  public double logDensity(double[] y, double[] theta) {
    try {
      return Guard.notNaN(law.logDensity(y, theta), law, "logDensity", y[0], theta);
    } catch (RuntimeException e) {
      throw Guard.failure(law, "logDensity(" + Arrays.toString(y) + ")", theta, e);
    }
  }

  @Override
  public void sample(RandomGenerator random, double[] theta, double[] y) {
    try {
      law.sample(random, theta, y);
    } catch (RuntimeException e) {
      throw Guard.failure(law, "sample", theta, e);
    }
  }

  private double[][] draws(int dimension, double[] theta) {
    RandomGenerator random = Streams.of(Streams.DEFAULT_SEED, 0);
    double[][] draws = new double[DRAWS][dimension];
    Arrays.stream(draws).forEach(y -> sample(random, theta, y));
    return draws;
  }

  @Override
  public double[] mean(int n, double[] theta) {
    if (Overrides.has(law, "mean")) {
      return law.mean(n, theta);
    }
    double[][] draws = draws(n, theta);
    double[] mean = new double[n];
    Arrays.setAll(mean, i -> Arrays.stream(draws).mapToDouble(y -> y[i]).sum() / DRAWS);
    return mean;
  }

  @Override
  public double[][] covariance(int n, double[] theta) {
    return Overrides.has(law, "covariance")
        ? law.covariance(n, theta)
        : new Covariance(draws(n, theta)).getCovarianceMatrix().getData();
  }

  @Override
  public double[] start(double[][] sample, List<String> columns) {
    int dimension = columns.size();
    int[] sizes = sizes(dimension);
    Chart chart = new Chart(law, sizes);
    if (Overrides.has(law, "start")) {
      return Guard.start(law, () -> law.start(sample, columns), chart.size());
    }
    double[] theta = new double[chart.size()];
    double[] ones = new double[theta.length];
    Arrays.fill(ones, 1);
    for (int g = 0, from = 0; g < sizes.length; from += sizes[g++]) {
      Parameter group = chart.parameters.get(from);
      group.link().map(ones, theta, from, sizes[g]);
      for (int i = 0; i < sizes[g] && group.link() instanceof ScalarLink link; i++) {
        int column = sizes[g] == dimension ? i : 0;
        theta[from + i] =
            new RoughStart(Arrays.stream(sample).mapToDouble(y -> y[column]).toArray())
                .first(group, link);
      }
    }
    return theta;
  }

  @Override
  public Kernel kernel(int dimension, boolean[] wanted) {
    return CompleteKernel.of(new Kernels(dimension), wanted);
  }

  /** The kernels for one dimension. */
  private final class Kernels implements CompleteKernel.Completer {
    private final int dimension;

    Kernels(int dimension) {
      this.dimension = dimension;
    }

    @Override
    public Kernel source(boolean[] wanted) {
      return Overrides.has(law, "kernel") ? law.kernel(dimension, wanted) : differences(wanted);
    }

    @Override
    public DifferenceKernel differences(boolean[] wanted) {
      return new DifferenceKernel(new Chart(law, sizes(dimension)), law::logDensity, wanted);
    }

    @Override
    public BiConsumer<double[], double[]> informer(boolean[] wanted) {
      return (point, information) -> {
        Kernel kernel = source(wanted);
        int size = point.length;
        double[] score = new double[size];
        Arrays.fill(information, 0);
        for (double[] y : draws(dimension, new Chart(law, sizes(dimension)).natural(point))) {
          kernel.evaluate(y, point, score);
          for (int entry = 0; entry < size * size; entry++) {
            information[entry] += score[entry / size] * score[entry % size] / DRAWS;
          }
        }
      };
    }
  }
}
