package org.gas4j.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.util.Text;

/** Refuses regressors whose effects the observed rows cannot tell from κ or from one another. */
final class RegressorCheck {
  /** Less of a regressor's variance left unexplained than this is rounding. */
  private static final double COLLINEAR = 1e-10;

  private RegressorCheck() {}

  static void require(Structure structure, Sample sample, double[] fixed) {
    if (structure.effects().isEmpty()) {
      return;
    }
    double[] y = new double[sample.y().width()];
    int[] rows =
        IntStream.range(0, sample.length()).filter(row -> sample.y().read(row, y)).toArray();
    IntStream.of(structure.moving())
        .mapToObj(
            element ->
                IntStream.range(0, structure.effects().size())
                    .filter(
                        e ->
                            structure.effects().get(e).element() == element
                                && Double.isNaN(fixed[structure.beta(e)]))
                    .mapToObj(e -> structure.effects().get(e).column())
                    .toList())
        .distinct()
        .forEach(columns -> requireIndependent(structure.regressors(), columns, sample, rows));
  }

  /** Gram–Schmidt, which keeps each basis vector's recipe so that a dependence can be named. */
  private static void requireIndependent(
      List<String> names, List<Integer> columns, Sample sample, int[] rows) {
    List<double[]> basis = new ArrayList<>();
    List<double[]> recipes = new ArrayList<>();
    for (int column : columns) {
      double[] vector =
          Arrays.stream(rows).mapToDouble(row -> sample.x().get(row, column)).toArray();
      if (Arrays.stream(vector).allMatch(value -> value == vector[0])) {
        throw new InvalidInputException(
            sample.name()
                + ": the regressor "
                + names.get(column)
                + " is constant at "
                + Text.exact(vector[0])
                + ", so its effect cannot be told from kappa; leave it out");
      }
      double mean = Arrays.stream(vector).average().orElse(0);
      Arrays.setAll(vector, t -> vector[t] - mean);
      divide(vector, Math.sqrt(dot(vector, vector)));
      double[] recipe = new double[columns.size()];
      recipe[basis.size()] = 1;
      for (int k = 0; k < basis.size(); k++) {
        double share = dot(vector, basis.get(k));
        subtract(vector, share, basis.get(k));
        subtract(recipe, share, recipes.get(k));
      }
      double unexplained = dot(vector, vector);
      if (unexplained < COLLINEAR) {
        List<String> involved =
            IntStream.range(0, recipe.length)
                .filter(k -> Math.abs(recipe[k]) > 1e-4)
                .mapToObj(k -> names.get(columns.get(k)))
                .toList();
        throw new InvalidInputException(
            sample.name()
                + ": the regressors "
                + Text.list(involved)
                + " are collinear, with one another or with the constant; leave out one, such as "
                + names.get(column));
      }
      basis.add(divide(vector, Math.sqrt(unexplained)));
      recipes.add(divide(recipe, Math.sqrt(unexplained)));
    }
  }

  private static double dot(double[] left, double[] right) {
    return IntStream.range(0, left.length).mapToDouble(i -> left[i] * right[i]).sum();
  }

  private static void subtract(double[] target, double factor, double[] other) {
    Arrays.setAll(target, i -> target[i] - factor * other[i]);
  }

  private static double[] divide(double[] vector, double divisor) {
    Arrays.setAll(vector, i -> vector[i] / divisor);
    return vector;
  }
}
