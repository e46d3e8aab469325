package org.gas4j;

/** How to compute standard errors. */
public enum StandardErrors {
  /** {@link #HESSIAN} for up to 100 free coefficients, and {@link #NONE} for more. */
  AUTOMATIC,
  /** From the inverse Hessian, which assumes that the law is right. */
  HESSIAN,
  /** From the sandwich form, which also holds where the law is wrong. */
  SANDWICH,
  /** Not at all. */
  NONE
}
