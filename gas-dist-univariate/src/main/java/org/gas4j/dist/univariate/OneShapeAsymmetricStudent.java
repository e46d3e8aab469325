package org.gas4j.dist.univariate;

/**
 * {@code ast1}: the law of {@link AsymmetricStudent} (Zhu and Galbraith, 2010) with one ν &gt; 0
 * for both tails, on the real line, with mode μ, scale σ and P(y ≤ μ) = α.
 *
 * <pre>p(y) = (1 + ((y − μ) / (2aσK(ν)))² / ν)^(−(ν + 1)/2) / σ</pre>
 *
 * <p>Here a is α for y ≤ μ and 1 − α otherwise, and K(ν) is the standard Student density at zero.
 */
public final class OneShapeAsymmetricStudent extends AsymmetricStudentLaw {
  /** Makes the law. */
  public OneShapeAsymmetricStudent() {
    super(
        "ast1",
        "Asymmetric Student t with one tail shape",
        degreesOfFreedom("shape", "degrees of freedom", 0));
  }
}
