package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.gas4j.testkit.Averages.Estimate;

/**
 * Integrals of a multivariate density by importance sampling. The law's sampler only places the
 * envelope, so the integrals do not depend on its being right.
 */
final class DensityIntegrals {
  private static final int PILOT = 4_000;
  private static final double COARSEST = 0.01;

  final VectorMember member;
  private final RandomGenerator random = new SplittableRandom(7);
  private final Unfolding unfolding;
  private final Envelope envelope;
  private final Averages integrals;

  DensityIntegrals(VectorMember member) {
    this.member = member;
    List<double[]> pilot = member.draws(PILOT).toList();
    unfolding = new Unfolding(member.support(), pilot);
    envelope = new Envelope(pilot.stream().map(y -> unfolding.unfold(y, random)).toList());
    integrals = new Averages(unfolding.size + 2);
    double[] z = new double[unfolding.size];
    double[] y = new double[member.dimension];
    for (int draw = 0; draw < VectorMember.DRAWS; draw++) {
      double logWeight = -envelope.draw(random, z);
      logWeight += unfolding.fold(z, y);
      // Further out a law's squares may overflow, and no mass is left.
      boolean counts = member.admits(y) && Arrays.stream(y).allMatch(v -> Math.abs(v) < 1e100);
      integrals.add(
          features(z), counts ? Math.exp(logWeight + member.logDensity(y, member.theta)) : 0);
    }
  }

  /** Returns bounded functions of a row: each coordinate's side, nearness to the centre, and 1. */
  private double[] features(double[] z) {
    double[] u = envelope.whiten(z);
    double[] features = Arrays.copyOf(u, u.length + 2);
    Arrays.setAll(features, i -> i < u.length ? u[i] / (1 + Math.abs(u[i])) : 1);
    features[u.length] = 1 / (1 + Envelope.square(u) / u.length);
    return features;
  }

  void checkTotalMass() {
    Estimate mass = integrals.mean(unfolding.size + 1);
    member.close(1, mass.value(), mass.tolerance(), "the integral of the density");
    assertTrue(
        mass.error() <= COARSEST,
        member + ": the density is too unlike the draws to be integrated, got " + mass);
  }

  void checkDraws() {
    int size = unfolding.size + 2;
    Averages drawn = new Averages(size);
    member
        .draws(PILOT + VectorMember.DRAWS)
        .skip(PILOT)
        .forEach(y -> drawn.add(features(unfolding.unfold(y, random)), 1));
    for (int i = 0; i < size - 1; i++) {
      for (int j = i; j < size; j++) {
        Estimate expected = integrals.product(i, j);
        Estimate actual = drawn.product(i, j);
        member.close(
            expected.value(),
            actual.value(),
            Math.hypot(expected.tolerance(), actual.tolerance()),
            "the draws' mean of " + feature(i) + (j < size - 1 ? " times " + feature(j) : ""));
      }
    }
  }

  private String feature(int index) {
    return index < unfolding.size ? "the side of y" + (index + 1) : "the nearness to the centre";
  }
}
