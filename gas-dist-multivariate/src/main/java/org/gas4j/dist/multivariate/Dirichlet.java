package org.gas4j.dist.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Kernel;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.api.Projection;
import org.gas4j.api.Support;

/**
 * The Dirichlet law of positive shares that sum to one, with density Γ(A) Π y_i^(α_i − 1) / Γ(α_i),
 * where A = Σ α_i. Shares rounded in a file may miss one by 0.001, and are divided by their sum.
 */
public final class Dirichlet implements MultivariateDistribution {
  private static final double ROUNDING = 1.000001e-3;
  private static final List<Parameter> PARAMETERS =
      List.of(Parameter.positive("shape", "concentration α").varying());

  /** For the service loader. */
  public Dirichlet() {}

  @Override
  public String name() {
    return "dirichlet";
  }

  @Override
  public String description() {
    return "Dirichlet, for shares that sum to one";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<String> elements(Parameter parameter, List<String> columns) {
    return columns;
  }

  @Override
  public Support support() {
    return Support.UNIT_INTERVAL;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  @Override
  public Optional<String> rowViolation(double[] y) {
    return Math.abs(sum(y) - 1) <= ROUNDING
        ? Optional.empty()
        : Optional.of("dirichlet takes shares that sum to one, got a sum of " + (float) sum(y));
  }

  @Override
  public double logDensity(double[] y, double[] theta) {
    double total = sum(y);
    double logDensity = LogGamma.value(sum(theta));
    for (int i = 0; i < y.length; i++) {
      logDensity += (theta[i] - 1) * Math.log(y[i] / total) - LogGamma.value(theta[i]);
    }
    return logDensity;
  }

  @Override
  public void sample(RandomGenerator random, double[] theta, double[] y) {
    UniformRandomProvider source = random::nextLong;
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < y.length; i++) {
      // In logarithms, as G(α + 1) U^(1/α), since a gamma draw of small shape underflows.
      y[i] =
          Math.log(AhrensDieterMarsagliaTsangGammaSampler.of(source, theta[i] + 1, 1).sample())
              + Math.log1p(-source.nextDouble()) / theta[i];
      largest = Math.max(largest, y[i]);
    }
    for (int i = 0; i < y.length; i++) {
      y[i] = Math.exp(y[i] - largest);
    }
    double total = sum(y);
    Arrays.setAll(y, i -> Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), y[i] / total)));
  }

  @Override
  public double[] start(double[][] sample, List<String> columns) {
    requireDistinct(sample, columns);
    SampleMoments moments = new SampleMoments(sample);
    double spread = Arrays.stream(moments.means).map(mean -> mean * (1 - mean)).sum();
    double variance = Arrays.stream(moments.deviations).map(value -> value * value).sum();
    double total = Math.max(spread / variance - 1, 0.1);
    return Arrays.stream(moments.means).map(mean -> mean * total).toArray();
  }

  private static void requireDistinct(double[][] sample, List<String> columns) {
    for (int j = 0; j < columns.size(); j++) {
      for (int i = j + 1; i < columns.size(); i++) {
        int row = 0;
        while (row < sample.length && sample[row][i] == sample[row][j]) {
          row++;
        }
        if (row == sample.length) {
          throw new InvalidInputException(
              "the columns "
                  + columns.get(j)
                  + " and "
                  + columns.get(i)
                  + " are identical, which Dirichlet shares never are; merge them into one");
        }
      }
    }
  }

  @Override
  public double[] mean(int dimension, double[] theta) {
    double total = sum(theta);
    return Arrays.stream(theta).map(alpha -> alpha / total).toArray();
  }

  @Override
  public double[][] covariance(int dimension, double[] theta) {
    double[] mean = mean(dimension, theta);
    double divisor = sum(theta) + 1;
    double[][] covariance = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        covariance[i][j] = ((i == j ? mean[i] : 0) - mean[i] * mean[j]) / divisor;
      }
    }
    return covariance;
  }

  /** The sum of some of the shares has a beta law. */
  @Override
  public Optional<Projection> project(double[] weights, double[] theta) {
    double inside = 0;
    double outside = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0 && weights[i] != 1) {
        return Optional.empty();
      }
      inside += weights[i] * theta[i];
      outside += (1 - weights[i]) * theta[i];
    }
    return outside > 0 ? Optional.of(Projection.of("beta", outside, inside)) : Optional.empty();
  }

  @Override
  public Kernel kernel(int dimension, boolean[] wanted) {
    return new Kernel() {
      private final double[] alpha = new double[dimension];

      private double place(double[] point) {
        for (int i = 0; i < dimension; i++) {
          alpha[i] = Math.exp(point[i]);
        }
        return sum(alpha);
      }

      @Override
      public double evaluate(double[] y, double[] point, double[] score) {
        double common = Digamma.value(place(point)) - Math.log(sum(y));
        for (int i = 0; i < dimension; i++) {
          score[i] = alpha[i] * (common - Digamma.value(alpha[i]) + Math.log(y[i]));
        }
        return logDensity(y, alpha);
      }

      @Override
      public double differentiate(
          double[] y, double[] point, double[] direction, double[] score, double[] product) {
        double logDensity = evaluate(y, point, score);
        double shift = 0;
        for (int i = 0; i < dimension; i++) {
          shift += alpha[i] * direction[i];
        }
        double common = Trigamma.value(sum(alpha)) * shift;
        for (int i = 0; i < dimension; i++) {
          product[i] =
              score[i] * direction[i]
                  + alpha[i] * (common - Trigamma.value(alpha[i]) * alpha[i] * direction[i]);
        }
        return logDensity;
      }

      @Override
      public void information(double[] point, double[] information) {
        double common = Trigamma.value(place(point));
        for (int i = 0; i < dimension; i++) {
          for (int j = 0; j < dimension; j++) {
            double own = i == j ? Trigamma.value(alpha[i]) : 0;
            information[i * dimension + j] = alpha[i] * alpha[j] * (own - common);
          }
        }
      }
    };
  }
}
