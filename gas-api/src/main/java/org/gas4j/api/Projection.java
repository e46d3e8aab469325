package org.gas4j.api;

/** The law of a weighted sum of coordinates: a univariate family's name and natural parameters. */
public final class Projection {
  private final String distribution;
  private final double[] parameters;

  private Projection(String distribution, double[] parameters) {
    this.distribution = distribution;
    this.parameters = parameters;
  }

  /** Returns the member of the named family with these parameters. */
  public static Projection of(String distribution, double... parameters) {
    return new Projection(distribution, parameters.clone());
  }

  /** Returns the family's name. */
  public String distribution() {
    return distribution;
  }

  /** Returns a copy of the natural parameters. */
  public double[] parameters() {
    return parameters.clone();
  }
}
