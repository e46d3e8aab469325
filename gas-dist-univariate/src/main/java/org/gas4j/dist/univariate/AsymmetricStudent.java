package org.gas4j.dist.univariate;

/**
 * {@code ast}: the asymmetric Student t law of Zhu and Galbraith (2010) on the real line, with mode
 * μ, scale σ, P(y ≤ μ) = α, and ν₁ &gt; 0 and ν₂ &gt; 0 degrees of freedom to the left and right.
 *
 * <pre>p(y) = (1 + ((y − μ) / (2aσK(ν)))² / ν)^(−(ν + 1)/2) / σ</pre>
 *
 * <p>Here (a, ν) is (α, ν₁) for y ≤ μ and (1 − α, ν₂) otherwise, and K(ν) is the standard Student
 * density at zero.
 */
public final class AsymmetricStudent extends AsymmetricStudentLaw {
  /** Makes the law. */
  public AsymmetricStudent() {
    super(
        "ast",
        "Asymmetric Student t with two tail shapes",
        degreesOfFreedom("shape", "left degrees of freedom", 0),
        degreesOfFreedom("shape2", "right degrees of freedom", 0));
  }
}
