package org.gas4j.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.law.Group;
import org.jspecify.annotations.Nullable;

/** Places to start a search: the static fit's levels, with the best of a grid of a and b. */
final class Starts {
  private static final double[] RESPONSES = {0.01, 0.04, 0.15, 0.5};
  private static final double[] PERSISTENCES = {0.98, 0.9, 0.5};
  private static final int MOST_LAGGED = 2;

  /** A logit beyond which a bounded parameter hardly responds. */
  private static final double SATURATED = 5;

  /** A point of the grid. */
  static final class Start {
    final double[] point;
    final double value;
    private final double[] features;

    private Start(GasProblem problem, double[] features) {
      this.features = features;
      point = problem.coordinates.start(features);
      value = problem.value(point);
    }
  }

  private final GasProblem problem;
  private final Coordinates coordinates;
  private final Structure structure;
  private final double[] base;
  private final double[] given;
  final Units units;

  /**
   * Prepares the grid.
   *
   * @param level the static fit's state
   * @param effects its β
   * @param given the features that the user chose to start at, NaN elsewhere
   */
  Starts(GasProblem problem, double[] level, double[] effects, double[] given) {
    this.problem = problem;
    this.given = given;
    coordinates = problem.coordinates;
    structure = coordinates.structure;
    base = Arrays.copyOf(level, structure.names().size());
    System.arraycopy(effects, 0, base, structure.beta(0), effects.length);
    for (int i : structure.varying()) {
      ScalarLink link = structure.links().scalar(i);
      if (link != null && Double.isFinite(link.upper())) {
        base[i] = Math.max(-SATURATED, Math.min(SATURATED, base[i]));
      }
    }
    units = new Units(problem, Arrays.copyOf(base, structure.size()));
  }

  /** Returns the best start for each persistence of the grid, best first. */
  List<Start> ranked() {
    List<Start> starts = new ArrayList<>();
    for (double persistence : PERSISTENCES) {
      Start best = best(null, base, block -> true, persistence);
      // The mildest response keeps near the static fit, where the likelihood is known to be finite.
      for (double r = RESPONSES[0] / 10; r > 1e-9 && !Double.isFinite(best.value); r /= 10) {
        best = at(base, block -> true, r, persistence);
      }
      starts.add(best);
    }
    starts.sort(Comparator.comparingDouble(start -> start.value));
    starts.set(0, refine(starts.get(0)));
    return starts;
  }

  /**
   * Returns the best few starts that give a later autoregressive lag a share of the persistence.
   * Such a lag may have a peak of its own, which a climb from the first lag alone does not reach.
   */
  List<Start> lagged() {
    List<Start> starts = new ArrayList<>();
    for (int lag = 1; lag < structure.arLags().length; lag++) {
      double[] shared = base.clone();
      for (int k = 0; k < structure.blocks().size(); k++) {
        if (coordinates.isFree(structure.b(k, lag))
            && structure.b(k, lag) != coordinates.persistence(k)) {
          shared[structure.b(k, lag)] = PERSISTENCES[1] / 2;
        }
      }
      if (!Arrays.equals(shared, base)) {
        starts.add(best(null, shared, block -> true, PERSISTENCES[1]));
      }
    }
    return starts.stream()
        .filter(start -> Double.isFinite(start.value))
        .sorted(Comparator.comparingDouble(start -> start.value))
        .limit(MOST_LAGGED)
        .toList();
  }

  /** Returns starts unlike those of the grid, for when these have led nowhere good. */
  List<Start> remote() {
    return List.of(
        at(base, block -> true, 0.002, 0.995),
        at(base, block -> true, 0.05, 0),
        at(base, block -> true, 0.03, -0.6));
  }

  /** Lets each group in turn choose its own point of the grid. */
  private Start refine(Start common) {
    List<Group> groups =
        structure.family().groups().stream()
            .filter(group -> group.holdsAny(structure.varying()))
            .toList();
    Start best = common;
    for (Group group : groups.size() > 1 ? groups : List.<Group>of()) {
      IntPredicate member =
          block -> {
            int element = structure.varying()[structure.blocks().get(block).from()];
            return element >= group.from() && element < group.to();
          };
      double[] others = best.features;
      for (double persistence : PERSISTENCES) {
        best = best(best, others, member, persistence);
      }
    }
    return best;
  }

  private Start best(
      @Nullable Start known, double[] others, IntPredicate blocks, double persistence) {
    Start best = at(others, blocks, RESPONSES[0], persistence);
    for (int r = 1; r < RESPONSES.length; r++) {
      Start next = at(others, blocks, RESPONSES[r], persistence);
      if (!(next.value < best.value)) {
        break; // Along the response the likelihood has one peak.
      }
      best = next;
    }
    return known != null && !(best.value < known.value) ? known : best;
  }

  private Start at(double[] others, IntPredicate blocks, double response, double persistence) {
    double[] features = others.clone();
    for (int k = 0; k < structure.blocks().size(); k++) {
      if (blocks.test(k)) {
        int a = coordinates.firstFree(structure.a(k, 0), structure.scoreLags().length);
        if (a >= 0) {
          features[a] = response / units.slope(k);
        }
        if (coordinates.persistence(k) >= 0) {
          features[coordinates.persistence(k)] = persistence;
        }
      }
    }
    for (int e = 0; structure.terms().joint() && e < structure.effects().size(); e++) {
      int block = coordinates.blockOf(structure.effects().get(e).element());
      if (block >= 0 && blocks.test(block)) {
        features[structure.beta(e)] = base[structure.beta(e)] * (1 - persistence);
      }
    }
    for (int i = 0; i < features.length; i++) {
      features[i] = Double.isNaN(given[i]) ? features[i] : given[i];
    }
    return new Start(problem, features);
  }
}
