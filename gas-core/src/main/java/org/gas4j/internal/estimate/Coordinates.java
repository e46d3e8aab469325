package org.gas4j.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.filter.Structure.Effect;
import org.gas4j.internal.search.Fold;

/**
 * The coordinates that the search moves, one for each free coefficient. They unfold to
 * <em>features</em>, which are the coefficients with two changes that make them nearly independent:
 * the unconditional level stands in place of κ, and the sum of the b in place of the first free b.
 */
final class Coordinates {
  final Structure structure;
  private final double[] fixed;
  private final double[] means;
  private final int[] free;
  private final Fold[] folds;

  /** By block: the index of the first free b, or −1. */
  private final int[] persistence;

  /** By element: its block, or −1. */
  private final int[] blockOf;

  /** Takes each coefficient's fixed value, or NaN where it is free, and the regressors' means. */
  Coordinates(Structure structure, double[] fixed, double[] means) {
    this.structure = structure;
    this.fixed = fixed;
    this.means = means;
    free = IntStream.range(0, fixed.length).filter(this::isFree).toArray();
    folds = new Fold[fixed.length];
    Arrays.fill(folds, Fold.NONE);
    blockOf = new int[structure.size()];
    Arrays.fill(blockOf, -1);
    persistence = new int[structure.blocks().size()];
    for (int k = 0; k < persistence.length; k++) {
      for (int v = structure.blocks().get(k).from(); v < structure.blocks().get(k).to(); v++) {
        blockOf[structure.varying()[v]] = k;
      }
      if (structure.scoreLags()[0] == 1) {
        folds[structure.a(k, 0)] = Fold.POSITIVE;
      }
      persistence[k] = firstFree(structure.b(k, 0), structure.arLags().length);
      if (persistence[k] >= 0) {
        folds[persistence[k]] = structure.arLags().length == 1 ? Fold.SIGNED_UNIT : Fold.BELOW_ONE;
      }
    }
    for (int i = 0; i < structure.size(); i++) {
      ScalarLink link = structure.links().scalar(i);
      if (link != null
          && Double.isFinite(link.lower())
          && Arrays.binarySearch(structure.moving(), i) < 0) {
        folds[i] = Double.isFinite(link.upper()) ? Fold.LOGIT : Fold.LOGARITHM;
      }
    }
  }

  boolean isFree(int coefficient) {
    return Double.isNaN(fixed[coefficient]);
  }

  /** Returns the first free coefficient of a run, or −1. */
  int firstFree(int from, int count) {
    return IntStream.range(from, from + count).filter(this::isFree).findFirst().orElse(-1);
  }

  /** Returns the index of the feature that holds the sum of a block's b, or −1. */
  int persistence(int block) {
    return persistence[block];
  }

  /** Returns an element's block, or −1 if it does not vary. */
  int blockOf(int element) {
    return blockOf[element];
  }

  int size() {
    return free.length;
  }

  /** Returns the index of the coefficient that a coordinate stands for. */
  int coefficient(int coordinate) {
    return free[coordinate];
  }

  Fold fold(int coordinate) {
    return folds[free[coordinate]];
  }

  double[] features(double[] point) {
    double[] features = fixed.clone();
    for (int j = 0; j < free.length; j++) {
      features[free[j]] = fold(j).map(point[j]);
    }
    return features;
  }

  /** Returns the features of given coefficients. */
  double[] features(Dynamics dynamics) {
    double[] features = dynamics.coefficients().clone();
    System.arraycopy(dynamics.level(), 0, features, 0, structure.size());
    for (int k = 0; k < persistence.length; k++) {
      if (persistence[k] >= 0) {
        features[persistence[k]] = sumOfB(dynamics.coefficients(), k);
      }
    }
    return features;
  }

  /** Returns a point to start from that has these features, or is as near as the bounds allow. */
  double[] start(double[] features) {
    double[] point = new double[free.length];
    for (int j = 0; j < free.length; j++) {
      point[j] = fold(j).start(features[free[j]]);
    }
    return point;
  }

  Dynamics dynamics(double[] point) {
    double[] coefficients = features(point);
    for (int k = 0; k < persistence.length; k++) {
      if (persistence[k] >= 0) {
        double sum = coefficients[persistence[k]];
        coefficients[persistence[k]] = 0;
        coefficients[persistence[k]] = sum - sumOfB(coefficients, k);
      }
    }
    boolean joint = structure.terms().joint();
    double[] centring = centring(coefficients);
    for (int i = 0; i < structure.size(); i++) {
      if (isFree(i)) {
        double reversion = reversion(coefficients, i);
        coefficients[i] =
            joint
                ? reversion * coefficients[i] - centring[i]
                : reversion * (coefficients[i] - centring[i]);
      }
    }
    return new Dynamics(structure, coefficients, means);
  }

  private double sumOfB(double[] coefficients, int block) {
    double sum = 0;
    for (int lag = 0; lag < structure.arLags().length; lag++) {
      sum += coefficients[structure.b(block, lag)];
    }
    return sum;
  }

  private double reversion(double[] coefficients, int element) {
    return blockOf[element] < 0 ? 1 : 1 - sumOfB(coefficients, blockOf[element]);
  }

  /** Returns β′x̄ by element. */
  private double[] centring(double[] coefficients) {
    double[] sums = new double[structure.size()];
    List<Effect> effects = structure.effects();
    for (int e = 0; e < effects.size(); e++) {
      sums[effects.get(e).element()] +=
          coefficients[structure.beta(e)] * means[effects.get(e).column()];
    }
    return sums;
  }

  /** Turns a gradient in the coefficients, which it overwrites, into one in the coordinates. */
  void pullBack(double[] point, Dynamics dynamics, double[] byCoefficient, double[] gradient) {
    double[] coefficients = dynamics.coefficients();
    boolean joint = structure.terms().joint();
    double[] level = dynamics.level();
    double[] centring = centring(coefficients);
    List<Effect> effects = structure.effects();
    for (int e = 0; e < effects.size(); e++) {
      int i = effects.get(e).element();
      if (isFree(i)) {
        byCoefficient[structure.beta(e)] -=
            byCoefficient[i]
                * means[effects.get(e).column()]
                * (joint ? 1 : reversion(coefficients, i));
      }
    }
    for (int i : structure.varying()) {
      if (isFree(i)) {
        for (int lag = 0; lag < structure.arLags().length; lag++) {
          byCoefficient[structure.b(blockOf[i], lag)] -=
              byCoefficient[i] * (joint ? level[i] : level[i] - centring[i]);
        }
        byCoefficient[i] *= reversion(coefficients, i);
      }
    }
    for (int k = 0; k < persistence.length; k++) {
      for (int lag = 0; persistence[k] >= 0 && lag < structure.arLags().length; lag++) {
        if (structure.b(k, lag) != persistence[k]) {
          byCoefficient[structure.b(k, lag)] -= byCoefficient[persistence[k]];
        }
      }
    }
    for (int j = 0; j < free.length; j++) {
      gradient[j] = byCoefficient[free[j]] * fold(j).slope(point[j]);
    }
  }
}
