package org.gas4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.util.Text;

/** Translates between the names that users give values by and the engine's arrays. */
final class NamedValues {
  private NamedValues() {}

  static Map<String, Double> of(List<String> names, double[] values) {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(names.get(i), values[i]);
    }
    return Collections.unmodifiableMap(map);
  }

  /**
   * Returns a value for each coefficient, NaN where none is given. A static parameter's name gives
   * its κ on the natural scale.
   */
  static double[] coefficients(Structure structure, Map<String, Double> given) {
    double[] values = new double[structure.names().size()];
    Arrays.fill(values, Double.NaN);
    given.forEach(
        (name, value) -> {
          int index = structure.names().indexOf(name);
          if (index >= 0) {
            values[index] = value;
          } else {
            for (int element : staticElements(structure, name)) {
              values[element] = unmap(structure, element, value);
            }
          }
        });
    for (int k = 0; k < structure.blocks().size() && structure.scoreLags()[0] == 1; k++) {
      if (values[structure.a(k, 0)] < 0) {
        throw new InvalidInputException(
            structure.names().get(structure.a(k, 0))
                + " must not be negative, got "
                + Text.exact(values[structure.a(k, 0)]));
      }
    }
    requireStable(structure, values);
    return values;
  }

  private static int[] staticElements(Structure structure, String name) {
    List<String> elements = structure.family().names();
    if (!elements.contains(name) && structure.family().find(name).isEmpty()) {
      List<String> valid = new ArrayList<>(structure.names());
      Collections.rotate(valid, -structure.size()); // The few dynamic ones before the many κ.
      for (int i = 0; i < elements.size(); i++) {
        if (Arrays.binarySearch(structure.moving(), i) < 0) {
          valid.add(elements.get(i));
        }
      }
      throw Text.unknown("coefficient", name, valid);
    }
    int[] found = structure.family().elements(name);
    for (int element : found) {
      if (Arrays.binarySearch(structure.moving(), element) >= 0
          || structure.links().scalar(element) == null) {
        throw new InvalidInputException(
            name
                + " has no constant value of its own in this model; name a coefficient such as "
                + structure.names().get(element));
      }
    }
    return found;
  }

  private static double unmap(Structure structure, int element, double value) {
    ScalarLink link = Objects.requireNonNull(structure.links().scalar(element));
    try {
      return link.unmap(value);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          structure.family().names().get(element) + ": " + e.getMessage(), e);
    }
  }

  /** Checks each block whose b are all given. */
  private static void requireStable(Structure structure, double[] values) {
    int lags = structure.arLags().length;
    double[] known = values.clone();
    for (int k = 0; k < structure.blocks().size(); k++) {
      int from = structure.b(k, 0);
      if (Arrays.stream(known, from, from + lags).anyMatch(Double::isNaN)) {
        Arrays.fill(known, from, from + lags, 0);
      }
    }
    int block =
        new Dynamics(structure, known, new double[structure.regressors().size()]).unstableBlock();
    if (block >= 0) {
      int from = structure.b(block, 0);
      throw unstable(
          structure.names().subList(from, from + lags),
          Arrays.copyOfRange(values, from, from + lags));
    }
  }

  static InvalidInputException unstable(List<String> names, double... values) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      parts.add(names.get(i) + " = " + Text.exact(values[i]));
    }
    return new InvalidInputException(
        Text.list(parts)
            + (values.length == 1
                ? " is unstable: b must be strictly between -1 and 1"
                : " are unstable: the autoregressive polynomial must have all its roots outside"
                    + " the unit circle"));
  }
}
