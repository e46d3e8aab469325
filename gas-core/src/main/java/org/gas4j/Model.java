package org.gas4j;

import java.util.Map;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.util.Text;
import org.gas4j.internal.util.Workers;

/** A specification with values for all its coefficients, whether estimated or given. */
public final class Model {
  private final Spec spec;
  private final Law law;
  final Dynamics dynamics;
  final Workers workers;

  Model(Spec spec, Law law, Dynamics dynamics, Workers workers) {
    this.spec = spec;
    this.law = law;
    this.dynamics = dynamics;
    this.workers = workers;
  }

  /** Returns the specification, with its varying parameters spelled out. */
  public Spec spec() {
    return spec;
  }

  /** Returns the law, laid out for the model's columns. */
  public Law law() {
    return law;
  }

  Structure structure() {
    return dynamics.structure();
  }

  /** Returns the coefficients by name. */
  public Map<String, Double> coefficientValues() {
    return NamedValues.of(structure().names(), dynamics.coefficients());
  }

  /**
   * Returns the model's regressors in order, each with the mean that stands in where it is missing.
   */
  public Map<String, Double> regressorMeans() {
    return NamedValues.of(structure().regressors(), dynamics.regressorMeans());
  }

  /** Returns the natural parameters at the state's unconditional mean. */
  public Map<String, Double> unconditional() {
    return NamedValues.of(law.family().names(), map(dynamics.level()));
  }

  /** Returns the natural parameters of an unrestricted state, under this model's links. */
  public double[] map(double... state) {
    return structure().links().map(requireState(state));
  }

  /** Returns the unrestricted state of natural parameters, under this model's links. */
  public double[] unmap(double... parameters) {
    return structure().links().unmap(requireState(parameters));
  }

  private double[] requireState(double[] values) {
    if (values.length != structure().size()) {
      throw new InvalidInputException(
          "got " + values.length + " values for the elements " + Text.list(law.family().names()));
    }
    return values;
  }

  /** Returns the filter before any observation, at the unconditional level. */
  public FilterState start() {
    return new FilterState(this, new Recursion(dynamics).memory(), 0, null);
  }

  /** Runs the filter over a series from its start. */
  public Filtered filter(Series data) {
    return new Filtered(start(), data);
  }

  /** Simulates a series from the unconditional level. */
  public Simulation simulate(int length, long seed) {
    return simulate(length, seed, Map.of());
  }

  /** Simulates a series of a model with regressors, given at least so many values of each. */
  public Simulation simulate(int length, long seed, Map<String, double[]> regressors) {
    return new Simulation(this, length, seed, regressors, null);
  }

  @Override
  public String toString() {
    return spec + " " + coefficientValues();
  }
}
