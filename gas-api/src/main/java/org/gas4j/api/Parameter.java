package org.gas4j.api;

/** A parameter of a law: its label, meaning, default link and the range where the law exists. */
public final class Parameter {
  private final String label;
  private final String meaning;
  private final Link link;
  private final Support range;
  private final boolean varies;

  private Parameter(String label, String meaning, Link link, Support range, boolean varies) {
    this.label = label;
    this.meaning = meaning;
    this.link = link;
    this.range = range;
    this.varies = varies;
  }

  /**
   * Returns a parameter whose range is that of its link.
   *
   * @param label letters and digits; by convention {@code location}, {@code scale}, {@code
   *     skewness}, {@code shape} or {@code shape2}
   * @param meaning what it is in this law, such as "standard deviation"
   */
  public static Parameter of(String label, String meaning, Link link) {
    if (label.isEmpty() || !label.chars().allMatch(Character::isLetterOrDigit)) {
      throw new InvalidInputException(
          "parameter label '" + label + "': a label consists of letters and digits");
    }
    Support range =
        link instanceof ScalarLink scalar
            ? Support.between(scalar.lower(), scalar.upper())
            : Support.REAL;
    return new Parameter(label, meaning, link, range, false);
  }

  /** Returns an unrestricted parameter, with the identity link. */
  public static Parameter real(String label, String meaning) {
    return of(label, meaning, ScalarLink.identity());
  }

  /** Returns a positive parameter, with the link {@code exp(0)}. */
  public static Parameter positive(String label, String meaning) {
    return of(label, meaning, ScalarLink.exp(0));
  }

  /**
   * Returns a copy for a law that exists on a wider open interval than the default link reaches, so
   * that users may choose a link that goes further.
   */
  public Parameter withRange(double lower, double upper) {
    return new Parameter(label, meaning, link, Support.between(lower, upper), varies);
  }

  /**
   * Returns a copy that varies unless the user says otherwise. Where a law marks none, {@code
   * scale} varies, or else its first parameter.
   */
  public Parameter varying() {
    return new Parameter(label, meaning, link, range, true);
  }

  /** Returns the name that users refer to it by. */
  public String label() {
    return label;
  }

  /** Returns what it is in this law. */
  public String meaning() {
    return meaning;
  }

  /** Returns the default link. */
  public Link link() {
    return link;
  }

  /** Returns the values for which the law exists. */
  public Support range() {
    return range;
  }

  /** Returns whether it is marked as {@link #varying()}. */
  public boolean variesByDefault() {
    return varies;
  }

  /** Returns whether its coordinate in a {@link Kernel} is its logarithm. */
  public boolean isLogarithmic() {
    return link.equals(ScalarLink.exp(0));
  }

  @Override
  public String toString() {
    return label;
  }
}
