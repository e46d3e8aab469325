package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gas4j.api.Support;

/** A discrete law, summed from a peak outwards until nothing is left. */
final class DiscreteTabulation extends Tabulation {
  private static final double NEGLIGIBLE = 1e-18;
  private static final int MOST_VALUES = 2_000_000;

  private final double[] values;
  private final double[] probabilities;
  private final double[] cumulative;

  DiscreteTabulation(Support support, DoubleUnaryOperator logDensity, double[] hints) {
    DoubleUnaryOperator height =
        k -> {
          double value =
              support.contains(Math.rint(k)) ? logDensity.applyAsDouble(Math.rint(k)) : Double.NaN;
          return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        };
    double[] candidates =
        DoubleStream.concat(Arrays.stream(hints), DoubleStream.of(support.lower())).toArray();
    double peak = Math.rint(Summit.find(height, candidates, 1));
    DoubleStream.Builder left = DoubleStream.builder();
    DoubleStream.Builder right = DoubleStream.builder();
    double low = peak;
    double high = peak - 1;
    double sum = 0;
    for (double latest = 1;
        high - low < MOST_VALUES && (low > support.lower() || high < support.upper()); ) {
      // While some probability is missing there is another peak to find, as with extra zeros.
      if (latest < NEGLIGIBLE && sum > 1 - TOTAL_ERROR / 10) {
        break;
      }
      latest = 0;
      if (high < support.upper()) {
        latest = Math.exp(height.applyAsDouble(++high));
        right.add(latest);
      }
      if (low > support.lower()) {
        double probability = Math.exp(height.applyAsDouble(--low));
        left.add(probability);
        latest += probability;
      }
      sum += latest;
    }
    double[] descending = left.build().toArray();
    double[] ascending = right.build().toArray();
    int count = descending.length;
    probabilities = new double[count + ascending.length];
    Arrays.setAll(probabilities, i -> i < count ? descending[count - 1 - i] : ascending[i - count]);
    values = new double[probabilities.length];
    cumulative = new double[probabilities.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = low + i;
      cumulative[i] = probabilities[i] + (i == 0 ? 0 : cumulative[i - 1]);
    }
  }

  @Override
  double[] values() {
    return values;
  }

  @Override
  double[] probabilities() {
    return probabilities;
  }

  @Override
  double total() {
    return cumulative[cumulative.length - 1];
  }

  @Override
  double cdf(double y) {
    int index = floor(values, y + 0.0);
    return index < 0 ? 0 : cumulative[index] / total();
  }

  @Override
  double quantile(double level) {
    int below = floor(cumulative, level * total() * (1 - 1e-13));
    return values[Math.min(below + 1, values.length - 1)];
  }

  @Override
  double deficit(double y) {
    double sum = 0;
    for (int i = 0; i < values.length && values[i] < y; i++) {
      sum += probabilities[i] * (y - values[i]);
    }
    return sum / total();
  }

  @Override
  double remainder(int order, double centre) {
    return 0;
  }
}
