package org.gas4j.api;

/**
 * A law's work for one step of the filter, fused and free of allocation.
 *
 * <p>A kernel works at a {@code point} in <em>kernel coordinates</em>, whatever links the user has
 * chosen; the engine applies the chain rule. The coordinate of a parameter is
 *
 * <ul>
 *   <li>its logarithm, where its default link is {@code exp(0)};
 *   <li>the natural value, where its default link is any other {@link ScalarLink};
 *   <li>the link's state, where that maps a whole group, such as the angles of a correlation
 *       matrix.
 * </ul>
 *
 * <p>One thread uses a kernel at a time, so it may keep scratch space and remember what depends on
 * coordinates that have not changed since the last call. Its results must depend on the arguments
 * alone. Coordinates are inside their parameters' ranges but may be extreme, and {@link
 * Distribution#violation} is not checked for them: where the law is undefined or a number
 * overflows, return negative infinity or NaN rather than throw.
 */
public interface Kernel {
  /**
   * Returns the log density and writes the score.
   *
   * @param y the observation; of length one for a univariate law
   * @param score output: the gradient of the log density, at least in the wanted coordinates
   */
  double evaluate(double[] y, double[] point, double[] score);

  /**
   * Optional: returns the log density, and writes the whole score and the product of the log
   * density's Hessian with a vector. Without it the engine takes differences of the score.
   *
   * @param direction the vector; zero outside the wanted coordinates
   * @param score output: the gradient in every coordinate
   * @param product output: the Hessian times {@code direction}, in every coordinate
   */
  default double differentiate(
      double[] y, double[] point, double[] direction, double[] score, double[] product) {
    throw new UnsupportedOperationException("differentiate");
  }

  /**
   * Optional: writes the Fisher information. The engine takes differences of it, so it must be
   * smooth in {@code point} to about twelve digits.
   *
   * @param information output: a square matrix over all coordinates, row after row, of which at
   *     least the entries with both coordinates wanted are written
   */
  default void information(double[] point, double[] information) {
    throw new UnsupportedOperationException("information");
  }
}
