package org.gas4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Text;
import org.jspecify.annotations.Nullable;

/** Coefficients that are given rather than estimated, for {@link Gas#model}. */
public final class GivenCoefficients {
  /** One value of each kind for each element of the state. */
  private static final class ByElement {
    final double[] first;
    final double[] a;
    final double[] b;
    final boolean target;

    ByElement(double[] first, double[] a, double[] b, boolean target) {
      this.first = first.clone();
      this.a = a.clone();
      this.b = b.clone();
      this.target = target;
    }
  }

  private final @Nullable ByElement byElement;
  private final Map<String, Double> named;
  private final Map<String, Double> regressorMeans;

  private GivenCoefficients(
      @Nullable ByElement byElement, Map<String, Double> named, Map<String, Double> means) {
    named.forEach((name, value) -> Require.finite(value, name));
    means.forEach((name, value) -> Require.finite(value, "the mean of " + name));
    this.byElement = byElement;
    this.named = new LinkedHashMap<>(named);
    regressorMeans = Map.copyOf(means);
  }

  /** Returns coefficients by the names that a fit gives them, such as {@code kappa.scale}. */
  public static GivenCoefficients of(Map<String, Double> named) {
    return new GivenCoefficients(null, named, Map.of());
  }

  /**
   * Returns κ, a and b with one value for each element of the state. An element varies where its a
   * is not zero, whatever the specification says. The a and b are those of the first lags.
   */
  public static GivenCoefficients ofKappa(double[] kappa, double[] a, double[] b) {
    return new GivenCoefficients(new ByElement(kappa, a, b, false), Map.of(), Map.of());
  }

  /** Like {@link #ofKappa}, with κ chosen to give these unconditional natural parameters. */
  public static GivenCoefficients ofTarget(double[] target, double[] a, double[] b) {
    return new GivenCoefficients(new ByElement(target, a, b, true), Map.of(), Map.of());
  }

  /** Returns a copy with one more coefficient, such as {@code leverage.scale}. */
  public GivenCoefficients with(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(named);
    more.put(name, value);
    return new GivenCoefficients(byElement, more, regressorMeans);
  }

  /**
   * Returns a copy with the regressors' means, by default zero. They stand in for missing values,
   * and set the unconditional level and the start of a joint regression.
   */
  public GivenCoefficients withRegressorMeans(Map<String, Double> means) {
    return new GivenCoefficients(byElement, named, means);
  }

  /** Returns the specification with the varying elements that these coefficients imply. */
  Spec adapt(Spec spec, Family family) {
    if (byElement == null) {
      return spec.varying(spec.terms(family).varying());
    }
    requireSize(byElement.target ? "target" : "kappa", byElement.first, family);
    requireSize("a", byElement.a, family);
    requireSize("b", byElement.b, family);
    List<String> varying = new ArrayList<>();
    for (int i = 0; i < family.size(); i++) {
      if (byElement.a[i] != 0) {
        varying.add(family.names().get(i));
      } else if (!(Math.abs(byElement.b[i]) < 1)) {
        throw NamedValues.unstable(List.of("b." + family.names().get(i)), byElement.b[i]);
      }
    }
    return spec.varying(varying).perElement(family.dimension() > 1);
  }

  private static void requireSize(String name, double[] values, Family family) {
    if (values.length != family.size()) {
      throw new InvalidInputException(
          name
              + " has "
              + values.length
              + " values and "
              + family.name()
              + " needs "
              + family.size()
              + ", one for each of "
              + Text.list(family.names()));
    }
    for (int i = 0; i < values.length; i++) {
      Require.finite(values[i], name + "." + family.names().get(i));
    }
  }

  Dynamics resolve(Structure structure, Map<String, Double> fixed) {
    Map<String, Double> all = new LinkedHashMap<>();
    if (byElement != null) {
      spread(byElement, structure, all);
    }
    Map<String, Double> explicit = new LinkedHashMap<>(fixed);
    explicit.putAll(named);
    all.putAll(explicit);
    double[] values = NamedValues.coefficients(structure, all);
    List<String> lacking = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        lacking.add(structure.names().get(i));
      }
    }
    if (!lacking.isEmpty()) {
      throw new InvalidInputException("the model needs a value for " + Text.list(lacking));
    }
    double[] means =
        structure.regressors().stream()
            .mapToDouble(name -> regressorMeans.getOrDefault(name, 0.0))
            .toArray();
    Dynamics dynamics = new Dynamics(structure, values, means);
    if (byElement == null || !byElement.target) {
      return dynamics;
    }
    double[] level = structure.links().unmap(byElement.first);
    double[] stated = NamedValues.coefficients(structure, explicit);
    double[] statedLevel = dynamics.level();
    Arrays.setAll(level, i -> Double.isNaN(stated[i]) ? level[i] : statedLevel[i]);
    return dynamics.withLevel(level);
  }

  private static void spread(ByElement given, Structure structure, Map<String, Double> all) {
    List<String> names = structure.names();
    for (int i = 0; i < structure.size(); i++) {
      // An element that the score does not drive stays at its unconditional level.
      all.put(names.get(i), given.first[i] / (given.a[i] == 0 ? 1 - given.b[i] : 1));
    }
    for (int k = 0; k < structure.blocks().size(); k++) {
      int element = structure.varying()[structure.blocks().get(k).from()];
      all.put(names.get(structure.a(k, 0)), given.a[element]);
      if (structure.arLags().length > 0) {
        all.put(names.get(structure.b(k, 0)), given.b[element]);
      }
    }
  }
}
