package org.gas4j.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gas4j.api.Distribution;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Kernel;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.internal.numeric.CompleteMultivariate;
import org.gas4j.internal.numeric.CompleteUnivariate;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Text;

/** A law laid out for given columns, through which one engine serves any dimension. */
public final class Family {
  private final Distribution distribution;
  private final List<String> columns;
  private final List<Group> groups = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Group> owners = new ArrayList<>();
  private final Support[] ranges;

  public Family(Distribution plugin, List<String> columns) {
    this.columns = List.copyOf(columns);
    boolean multivariate = plugin instanceof MultivariateDistribution;
    if (multivariate != (columns.size() > 1)) {
      throw new InvalidInputException(
          plugin.name()
              + (multivariate ? " needs two or more columns" : " takes one column")
              + ", got "
              + (columns.size() == 1 ? "only " : "")
              + Text.list(columns));
    }
    // A law with one element for each pair of columns is the largest in use; a name takes 12 words.
    Require.memory(
        6.0 * columns.size() * columns.size(), "a law of " + columns.size() + " columns");
    distribution =
        plugin instanceof MultivariateDistribution joint
            ? new CompleteMultivariate(joint)
            : new CompleteUnivariate((UnivariateDistribution) plugin);
    for (Parameter parameter : distribution.parameters()) {
      List<String> elements =
          distribution instanceof MultivariateDistribution joint
              ? joint.elements(parameter, this.columns)
              : List.of("");
      Group group = new Group(parameter, names.size(), elements.size());
      groups.add(group);
      for (String element : elements) {
        names.add(element.isEmpty() ? group.label() : group.label() + "[" + element + "]");
        owners.add(group);
      }
    }
    ranges = owners.stream().map(group -> group.parameter().range()).toArray(Support[]::new);
  }

  /** Returns whether the information is exact enough to scale a score. */
  public boolean hasInformation() {
    return !(distribution instanceof CompleteMultivariate joint)
        || joint.hasInformation(dimension());
  }

  /** Returns the law with every optional method present. */
  public Distribution distribution() {
    return distribution;
  }

  public String name() {
    return distribution.name();
  }

  public List<String> columns() {
    return columns;
  }

  public int dimension() {
    return columns.size();
  }

  /** Returns the number of elements of the state. */
  public int size() {
    return names.size();
  }

  /** Returns the elements' names, which the caller must not change. */
  public List<String> names() {
    return names;
  }

  public List<Group> groups() {
    return groups;
  }

  public Group groupOf(int element) {
    return owners.get(element);
  }

  public Optional<Group> find(String label) {
    return groups.stream().filter(group -> group.label().equals(label)).findFirst();
  }

  public Group lookup(String label) {
    return find(label)
        .orElseThrow(
            () ->
                Text.unknown(
                    name() + " parameter", label, groups.stream().map(Group::label).toList()));
  }

  /** Returns the elements that a group's label, or one element's name, stands for. */
  public int[] elements(String name) {
    if (names.contains(name)) {
      return new int[] {names.indexOf(name)};
    }
    Group group = lookup(name);
    return IntStream.range(group.from(), group.to()).toArray();
  }

  /** Returns the rule that these natural parameters break. */
  public Optional<String> violation(double[] theta) {
    for (int i = 0; i < theta.length; i++) {
      if (!ranges[i].contains(theta[i])) {
        return Optional.of(names.get(i) + " takes " + ranges[i] + ", got " + Text.exact(theta[i]));
      }
    }
    return distribution.violation(theta);
  }

  /** Clears the flag of each set of parameters that has a {@link #violation}. */
  public void screen(double[][] thetas, boolean[] valid) {
    for (int i = 0; i < ranges.length; i++) {
      Support range = ranges[i];
      for (int k = 0; k < valid.length; k++) {
        valid[k] &= range.contains(thetas[k][i]);
      }
    }
    for (int k = 0; k < valid.length; k++) {
      valid[k] = valid[k] && distribution.violation(thetas[k]).isEmpty();
    }
  }

  /** Returns the rule that a complete observation breaks. */
  public Optional<String> rowViolation(double[] y) {
    for (int i = 0; i < y.length; i++) {
      if (!distribution.support().contains(y[i])) {
        return Optional.of(
            name()
                + " takes "
                + distribution.support()
                + ", got "
                + Text.exact(y[i])
                + (y.length > 1 ? " in " + columns.get(i) : ""));
      }
    }
    return distribution instanceof MultivariateDistribution joint
        ? joint.rowViolation(y)
        : Optional.empty();
  }

  public double logDensity(double[] y, double[] theta) {
    return distribution instanceof MultivariateDistribution joint
        ? joint.logDensity(y, theta)
        : univariate().logDensity(y[0], theta);
  }

  public void sample(RandomGenerator random, double[] theta, double[] y) {
    if (y.length > 1) {
      multivariate().sample(random, theta, y);
    } else {
      y[0] = univariate().sample(random, theta);
    }
  }

  /** Returns rough natural parameters of the complete rows. */
  public double[] start(Rows data) {
    if (distribution instanceof MultivariateDistribution joint) {
      double[] buffer = new double[dimension()];
      return joint.start(
          IntStream.range(0, data.length())
              .filter(row -> data.read(row, buffer))
              .mapToObj(data::row)
              .toArray(double[][]::new),
          columns);
    }
    double[] sample = data.column(0);
    int count = 0;
    for (double value : sample) {
      if (!Double.isNaN(value)) {
        sample[count++] = value;
      }
    }
    return univariate().start(count == sample.length ? sample : Arrays.copyOf(sample, count));
  }

  /** Returns a new kernel that serves at least these elements. */
  public Kernel kernel(int[] elements) {
    boolean[] wanted = new boolean[size()];
    for (int element : elements) {
      if (!wanted[element]) {
        Arrays.fill(wanted, groupOf(element).from(), groupOf(element).to(), true);
      }
    }
    return distribution instanceof MultivariateDistribution joint
        ? joint.kernel(dimension(), wanted)
        : univariate().kernel(wanted);
  }

  public UnivariateDistribution univariate() {
    if (dimension() > 1) {
      throw new InvalidInputException(
          name() + " is multivariate, and this needs a law of one number, such as a portfolio's");
    }
    return (UnivariateDistribution) distribution;
  }

  public MultivariateDistribution multivariate() {
    return (MultivariateDistribution) distribution;
  }
}
