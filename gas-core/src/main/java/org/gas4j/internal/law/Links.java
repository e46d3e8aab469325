package org.gas4j.internal.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Link;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.jspecify.annotations.Nullable;

/** The links of a model: from the state to natural parameters, and to kernel coordinates. */
public final class Links {
  private final Family family;
  private final List<Link> byGroup = new ArrayList<>();
  private final @Nullable ScalarLink[] scalar;

  /** Where each group starts, and then where the last ends. */
  private final int[] starts;

  private final Parameter[] parameters;
  private final boolean[] logarithmic;
  private final boolean[] direct;

  /** Takes the law's default links but for those replaced, by label. */
  public Links(Family family, Map<String, ScalarLink> replaced) {
    this.family = family;
    for (String label : replaced.keySet()) {
      if (!(family.lookup(label).parameter().link() instanceof ScalarLink)) {
        throw new InvalidInputException(
            "the link of " + label + " maps the whole group at once and cannot be replaced");
      }
    }
    starts =
        IntStream.concat(
                family.groups().stream().mapToInt(Group::from), IntStream.of(family.size()))
            .toArray();
    scalar = new ScalarLink[family.size()];
    parameters = new Parameter[family.size()];
    logarithmic = new boolean[family.size()];
    direct = new boolean[family.size()];
    for (Group group : family.groups()) {
      Link link = replaced.get(group.label());
      link = link == null ? group.parameter().link() : link;
      byGroup.add(link);
      for (int i = group.from(); i < group.to(); i++) {
        parameters[i] = group.parameter();
        logarithmic[i] = group.parameter().isLogarithmic();
        scalar[i] = link instanceof ScalarLink one ? one : null;
        boolean unbounded = parameters[i].range().contains(-Double.MAX_VALUE);
        direct[i] =
            scalar[i] == null
                || (logarithmic[i] && link.equals(ScalarLink.exp(0)))
                || (unbounded && link.equals(ScalarLink.identity()));
      }
    }
  }

  /** Returns an element's link, or null where the link maps its whole group. */
  public @Nullable ScalarLink scalar(int element) {
    return scalar[element];
  }

  /** Returns whether an element's state is its kernel coordinate. */
  public boolean isDirect(int element) {
    return direct[element];
  }

  public void map(double[] state, double[] natural) {
    for (int g = 0; g < byGroup.size(); g++) {
      map(g, state, natural);
    }
  }

  /** Maps the group with this index alone. */
  public void map(int index, double[] state, double[] natural) {
    int from = starts[index];
    ScalarLink link = scalar[from];
    if (link != null && starts[index + 1] == from + 1) {
      natural[from] = link.map(state[from]);
    } else {
      byGroup.get(index).map(state, natural, from, starts[index + 1] - from);
    }
  }

  public double[] map(double[] state) {
    double[] natural = new double[state.length];
    map(state, natural);
    return natural;
  }

  public double[] unmap(double[] natural) {
    double[] state = new double[natural.length];
    for (int g = 0; g < byGroup.size(); g++) {
      Group group = family.groups().get(g);
      try {
        byGroup.get(g).unmap(natural, state, group.from(), group.size());
      } catch (InvalidInputException e) {
        throw new InvalidInputException(group.label() + ": " + e.getMessage(), e);
      }
    }
    return state;
  }

  /** Returns the kernel coordinate of an element's state; NaN where the law does not exist. */
  public double coordinate(int element, double state) {
    ScalarLink link = scalar[element];
    if (link == null || direct[element]) {
      return state;
    }
    double natural = link.map(state);
    if (!parameters[element].range().contains(natural)) {
      return Double.NaN;
    }
    return logarithmic[element] ? Math.log(natural) : natural;
  }

  /** Returns the derivative of {@link #coordinate}. */
  public double slope(int element, double state) {
    ScalarLink link = scalar[element];
    if (link == null || direct[element]) {
      return 1;
    }
    return logarithmic[element] ? link.derivative(state) / link.map(state) : link.derivative(state);
  }

  /** Returns the derivative of {@link #slope}. */
  public double bend(int element, double state) {
    ScalarLink link = scalar[element];
    if (link == null || direct[element]) {
      return 0;
    }
    if (!logarithmic[element]) {
      return link.secondDerivative(state);
    }
    double slope = slope(element, state);
    return link.secondDerivative(state) / link.map(state) - slope * slope;
  }

  /** Returns a change of an element's state over which the law stays smooth and defined. */
  public double reach(int element, double state) {
    if (!ScalarLink.identity().equals(scalar[element])) {
      return 1;
    }
    return Math.min(
        state - parameters[element].range().lower(), parameters[element].range().upper() - state);
  }
}
