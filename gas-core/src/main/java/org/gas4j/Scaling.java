package org.gas4j;

import java.util.Arrays;
import org.gas4j.internal.util.Text;

/** The power of the information that multiplies the score. */
public enum Scaling {
  /** The score as it is. */
  IDENTITY("identity", 0),
  /** The symmetric inverse square root, which gives the score unit variance. */
  INVERSE_SQRT("inv-sqrt", 0.5),
  /** The inverse, which makes each step a Newton step. */
  INVERSE("inv", 1);

  private final String label;
  final double exponent;

  Scaling(String label, double exponent) {
    this.label = label;
    this.exponent = exponent;
  }

  /** Returns the scaling with this {@link #label}. */
  public static Scaling lookup(String label) {
    return Arrays.stream(values())
        .filter(scaling -> scaling.label.equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                Text.unknown(
                    "scaling", label, Arrays.stream(values()).map(Scaling::label).toList()));
  }

  /** Returns {@code identity}, {@code inv-sqrt} or {@code inv}. */
  public String label() {
    return label;
  }
}
