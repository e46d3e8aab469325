package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;

/**
 * Start values for a law that gives none: each parameter in turn takes the best of a few guesses.
 */
final class RoughStart {
  /** Enough evenly spaced order statistics to tell a good guess from a bad one. */
  private static final int SUMMARY = 40;

  private static final double[] STATES = {0, -2, 2, -4};

  private final double[] guesses;
  private final double median;
  private final double deviation;
  final double[] summary;

  RoughStart(double[] sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    summary = new double[Math.min(SUMMARY, sorted.length)];
    Arrays.setAll(summary, i -> sorted[(int) ((i + 0.5) * sorted.length / summary.length)]);
    double mean = Arrays.stream(sample).average().orElse(0);
    median = sorted[sorted.length / 2];
    deviation =
        Math.sqrt(Arrays.stream(sample).map(y -> (y - mean) * (y - mean)).sum() / sample.length);
    double variance = deviation * deviation;
    guesses =
        new double[] {
          mean,
          median,
          Math.log(median),
          1 / mean,
          deviation,
          variance,
          1 / deviation,
          1 / variance,
          variance / mean,
          mean * mean / variance
        };
  }

  /** Returns a first guess by the parameter's label. */
  double first(Parameter parameter, ScalarLink link) {
    double guess =
        parameter.label().equals("location")
            ? median
            : parameter.label().equals("scale") ? deviation : Double.NaN;
    return guess > link.lower() && guess < link.upper() ? guess : link.map(0);
  }

  /** Improves one parameter in place. */
  void improve(double[] theta, int element, ScalarLink link, ToDoubleFunction<double[]> fit) {
    double best = theta[element];
    double top = fit.applyAsDouble(theta);
    double[] nearby = {best / 2, best * 2};
    for (double guess :
        DoubleStream.concat(
                DoubleStream.concat(DoubleStream.of(guesses), DoubleStream.of(nearby)),
                DoubleStream.of(STATES).map(link::map))
            .toArray()) {
      theta[element] = guess;
      double value =
          guess > link.lower() && guess < link.upper() ? fit.applyAsDouble(theta) : Double.NaN;
      if (value > top || (Double.isNaN(top) && !Double.isNaN(value))) {
        top = value;
        best = guess;
      }
    }
    theta[element] = best;
  }
}
