package org.gas4j;

import java.util.List;
import java.util.Optional;
import org.gas4j.api.Distribution;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Lazy;
import org.gas4j.internal.util.Text;

/** An installed family of laws, laid out for certain columns. */
public final class Law {
  private final Distribution distribution;
  private final String origin;
  private final Plugins plugins;
  private final List<String> columns;
  private final Lazy<Family> family;

  Law(Distribution distribution, String origin, Plugins plugins, List<String> columns) {
    this.distribution = distribution;
    this.origin = origin;
    this.plugins = plugins;
    this.columns = columns;
    family = new Lazy<>(() -> new Family(distribution, columns));
  }

  /** Returns the family laid out for these columns: one, or for a multivariate law two or more. */
  public Law over(List<String> names) {
    Law law = new Law(distribution, origin, plugins, List.copyOf(names));
    law.family();
    return law;
  }

  /** Returns the family's name. */
  public String name() {
    return distribution.name();
  }

  /** Returns the module or jar that it came from. */
  public String origin() {
    return origin;
  }

  /** Returns the plugin, with numerical methods in place of the optional ones that it lacks. */
  public Distribution distribution() {
    return family().distribution();
  }

  /** Returns whether it is a law of several columns. */
  public boolean isMultivariate() {
    return distribution instanceof MultivariateDistribution;
  }

  /** Returns whether it takes only whole numbers. */
  public boolean isDiscrete() {
    return distribution.support().isDiscrete();
  }

  /** Returns the parameters; in a multivariate law each is a group. */
  public List<Parameter> parameters() {
    return distribution.parameters();
  }

  /** Returns the columns; until {@link #over} is called, "y" or else "y1" and "y2". */
  public List<String> columns() {
    return columns;
  }

  /** Returns the names of the state's elements in order, such as {@code correlation[CAT:MMM]}. */
  public List<String> parameterNames() {
    return List.copyOf(family().names());
  }

  /** Returns the member with these natural parameters, in the order of {@link #parameterNames}. */
  public Predictive at(double... parameters) {
    if (parameters.length != family().size()) {
      throw new InvalidInputException(
          name()
              + " needs "
              + family().size()
              + " parameters ("
              + Text.list(family().names())
              + "), got "
              + parameters.length);
    }
    Optional<String> violation = family().violation(parameters);
    if (violation.isPresent()) {
      throw new InvalidInputException(name() + ": " + violation.get());
    }
    return new Predictive(this, parameters.clone());
  }

  Family family() {
    return family.get();
  }

  Plugins plugins() {
    return plugins;
  }

  @Override
  public String toString() {
    return name();
  }
}
