package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.api.Moments;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.Support;

/** Holds a law's probabilities, moments and draws to integrals of its density. */
final class ProbabilityChecks {
  private static final double PROBABILITY_TOLERANCE = 1e-8;
  private static final double TOLERANCE = 1e-6;
  private static final int DRAWS = 100_000;
  private static final long SEED = 20160908;

  /** A right sampler strays this many standard errors at one cut in about a million. */
  private static final double STANDARD_ERRORS = 5;

  private ProbabilityChecks() {}

  static void totalMass(Member member) {
    member.close(1, member.grid.expect(y -> 1), PROBABILITY_TOLERANCE, "the total probability");
  }

  static void cdf(Member member) {
    Support support = member.law.support();
    for (double y : member.probes) {
      cdfAt(member, y, member.grid.cdf(y));
      if (support.isDiscrete()) {
        cdfAt(member, y + 0.5, member.grid.cdf(y));
      }
    }
    if (Double.isFinite(support.lower())) {
      cdfAt(member, support.lower() - 0.5, 0);
    }
    if (Double.isFinite(support.upper())) {
      cdfAt(member, support.upper() + 0.5, 1);
    }
  }

  private static void cdfAt(Member member, double y, double expected) {
    member.close(
        expected, member.law.cdf(y, member.theta), PROBABILITY_TOLERANCE, "the cdf at " + y);
  }

  static void quantile(Member member) {
    for (double level : Member.LEVELS) {
      double quantile = member.law.quantile(level, member.theta);
      if (member.law.support().isDiscrete()) {
        member.close(member.grid.quantile(level), quantile, 0, "the quantile at " + level);
      } else {
        member.close(
            level,
            member.grid.cdf(quantile),
            PROBABILITY_TOLERANCE,
            "the probability below the quantile at " + level);
      }
    }
  }

  static void shortfall(Member member) {
    double centre = member.grid.quantile(0.5);
    assumeTrue(
        member.grid.settles(y -> y < centre ? centre - y : 1, member.law.support()),
        "the left tail is too heavy to integrate");
    for (double level : Member.LEVELS) {
      double quantile = member.grid.quantile(level);
      double depth = Grid.sum(member.grid.upTo(quantile), y -> quantile - y) / level;
      member.close(
          quantile - depth,
          member.law.shortfall(level, member.theta),
          TOLERANCE * depth + 1e-10 * Math.abs(quantile),
          "the shortfall at " + level);
    }
  }

  /** Compares the moments in order, as far as their integrals converge. */
  static void moments(Member member) {
    Grid grid = member.grid;
    Moments moments = member.law.moments(member.theta);
    double centre = grid.quantile(0.5);
    long orders =
        IntStream.rangeClosed(1, 4)
            .takeWhile(
                order ->
                    grid.settles(y -> Math.pow(Math.abs(y - centre), order), member.law.support()))
            .count();
    assumeTrue(orders > 0, "the tails are too heavy to integrate a mean");
    double mean = centre + grid.expect(y -> y - centre);
    member.close(
        mean, moments.mean(), TOLERANCE * grid.expect(y -> Math.abs(y - mean)), "the mean");
    double variance = grid.expect(y -> (y - mean) * (y - mean));
    if (orders > 1) {
      member.close(variance, moments.variance(), TOLERANCE * variance, "the variance");
    }
    for (int order = 3; order <= orders; order++) {
      int power = order;
      double expected = grid.expect(y -> Math.pow((y - mean) / Math.sqrt(variance), power));
      member.close(
          expected,
          order == 3 ? moments.skewness() : moments.kurtosis(),
          TOLERANCE * (1 + Math.abs(expected)),
          "standardised moment " + order);
    }
  }

  static void sample(Member member) {
    double[] draws = draws(member, DRAWS);
    assertArrayEquals(
        Arrays.copyOf(draws, 100),
        draws(member, 100),
        member + ": one seed must give the same draws");
    assertTrue(
        Arrays.stream(draws).allMatch(member.law.support()::contains),
        member + ": draws must be in the support");
    for (double cut :
        Stream.of(member.probes, evenSample(member, 20))
            .flatMapToDouble(Arrays::stream)
            .distinct()
            .toArray()) {
      double expected = member.grid.cdf(cut);
      double share = Arrays.stream(draws).filter(draw -> draw <= cut).count() / (double) DRAWS;
      double error = Math.sqrt(Math.max(expected * (1 - expected), 1.0 / DRAWS) / DRAWS);
      member.close(expected, share, STANDARD_ERRORS * error, "the share of draws up to " + cut);
    }
  }

  private static double[] draws(Member member, int count) {
    SplittableRandom random = new SplittableRandom(SEED);
    return IntStream.range(0, count)
        .mapToDouble(i -> member.law.sample(random, member.theta))
        .toArray();
  }

  static void start(Member member) {
    double[] sample = evenSample(member, 100);
    assumeTrue(sample[0] < sample[sample.length - 1], "a sample at this point is constant");
    double[] start = member.law.start(sample.clone());
    String what = member + ": the start " + Arrays.toString(start);
    assertTrue(
        start.length == member.size() && member.exists(start),
        what + " must be a point of the law");
    for (int i = 0; i < start.length; i++) {
      if (member.law.parameters().get(i).link() instanceof ScalarLink link) {
        assertTrue(
            start[i] > link.lower() && start[i] < link.upper(),
            what + " must be within reach of the link " + link);
      }
    }
    assertTrue(
        Double.isFinite(Arrays.stream(sample).map(y -> member.law.logDensity(y, start)).sum()),
        what + " must give its sample a finite log-likelihood");
  }

  private static double[] evenSample(Member member, int size) {
    return IntStream.range(0, size)
        .mapToDouble(i -> member.grid.quantile((i + 0.5) / size))
        .toArray();
  }
}
