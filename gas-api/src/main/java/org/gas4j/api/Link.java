package org.gas4j.api;

/**
 * Maps the unrestricted state of a parameter group to its natural values. Most are a {@link
 * ScalarLink}; a multivariate law implements this interface for a group whose elements constrain
 * one another. Its {@code toString} is the name that users see.
 */
public interface Link {
  /** Writes the natural values of the {@code size} elements from index {@code from} on. */
  void map(double[] state, double[] natural, int from, int size);

  /**
   * Writes the state that {@link #map} takes to these natural values.
   *
   * @throws InvalidInputException if there is none
   */
  void unmap(double[] natural, double[] state, int from, int size);
}
