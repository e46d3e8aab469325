package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.jspecify.annotations.Nullable;

/** Student's t law with ν degrees of freedom and unit scale. */
final class StandardStudent implements Symmetric {
  private static final int SLOT_BITS = 8;
  private static final int MOST_STEPS = 100;

  /** Beyond this z/√ν the tail is a pure power, and the square may overflow. */
  private static final double POWER_TAIL = 1e20;

  /** Above this ν the tail is the normal one to the last digit wherever it does not underflow. */
  private static final double NORMAL_DEGREES = 1e22;

  /**
   * Recent laws by a hash of ν, so that threads with different ν do not evict one another. They are
   * immutable, so a race costs only a second construction.
   */
  private static final @Nullable StandardStudent[] RECENT = new StandardStudent[1 << SLOT_BITS];

  private final double nu;
  private final double rootNu;
  private final double peak;
  private final double gammaSlope;

  private StandardStudent(double nu) {
    StudentTerms terms = new StudentTerms();
    terms.at(nu);
    this.nu = nu;
    rootNu = Math.sqrt(nu);
    peak = Math.exp(terms.logPeak);
    gammaSlope = 1.0 / 3 / Math.sqrt(nu / 2 - 1.0 / 3);
  }

  static StandardStudent of(double nu) {
    int slot = (int) ((Double.doubleToRawLongBits(nu) * 0x9E3779B97F4A7C15L) >>> (64 - SLOT_BITS));
    StandardStudent law = RECENT[slot];
    if (law == null || law.nu != nu) {
      law = new StandardStudent(nu);
      RECENT[slot] = law;
    }
    return law;
  }

  /** Returns the density at zero. */
  double peak() {
    return peak;
  }

  @Override
  public double tail(double z) {
    if (nu > NORMAL_DEGREES) {
      return StandardNormal.INSTANCE.tail(z);
    }
    if (z > POWER_TAIL * rootNu) {
      return peak / rootNu * Math.exp(-nu * growth(z) / 2);
    }
    double square = z * z;
    // Pass the smaller of x and 1 − x, which has all its digits.
    return square < nu
        ? RegularizedBeta.complement(square / (nu + square), 0.5, nu / 2) / 2
        : RegularizedBeta.value(nu / (nu + square), nu / 2, 0.5) / 2;
  }

  /** Newton's method on log tail against log z, which is concave, so it converges from anywhere. */
  @Override
  public double inverseTail(double probability) {
    double normal = StandardNormal.INSTANCE.inverseTail(probability);
    if (!(normal > 0)) {
      return 0;
    }
    double z = normal * (1 + (normal * normal + 1) / (4 * nu));
    for (int i = 0; i < MOST_STEPS && z < Double.POSITIVE_INFINITY; i++) {
      double tail = tail(z);
      if (tail == 0) {
        z = Math.sqrt(z * normal); // The root lies between the two.
        continue;
      }
      double miss = Math.log(tail / probability);
      double elasticity = peak * Math.exp(Math.log(z) - Math.log(tail) - (nu + 1) * growth(z) / 2);
      double step = miss / elasticity;
      z *= Math.exp(step);
      if (Math.abs(step) < 1e-8 || Math.abs(miss) < 1e-15) {
        break;
      }
    }
    return z;
  }

  @Override
  public double meanBeyond(double z) {
    return nu > 1
        ? peak * nu / (nu - 1) * Math.exp((1 - nu) * growth(z) / 2)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double meanWithin(double z) {
    double half = growth(z) / 2;
    return peak * nu * (nu == 1 ? half : Math.expm1((1 - nu) * half) / (1 - nu));
  }

  @Override
  public double absoluteMoment(int order) {
    if (nu <= order) {
      return Double.POSITIVE_INFINITY;
    }
    double factor = nu / (nu - order);
    return switch (order) {
      case 1 -> factor * 2 * peak;
      case 2 -> factor;
      default -> factor * (order - 1) * absoluteMoment(order - 2);
    };
  }

  @Override
  public double magnitude(RandomGenerator random) {
    if (nu < 2) {
      return Math.abs(random.nextGaussian()) * Math.sqrt(nu / (2 * Draws.gamma(random, nu / 2)));
    }
    // The gamma of Marsaglia and Tsang (2000), written out because the library's set-up for each
    // draw costs as much as the draw.
    double numerator = Math.abs(random.nextGaussian());
    double mode = nu / 2 - 1.0 / 3;
    while (true) {
      double x = random.nextGaussian();
      double root = 1 + gammaSlope * x;
      double cube = root * root * root;
      if (cube > 0) {
        double square = x * x;
        double u = random.nextDouble();
        if (u < 1 - 0.0331 * square * square
            || Math.log(u) < 0.5 * square + mode * (1 - cube + Math.log(cube))) {
          return numerator * Math.sqrt(nu / (2 * (mode * cube)));
        }
      }
    }
  }

  /** Returns log(1 + z²/ν). */
  private double growth(double z) {
    double ratio = z / rootNu;
    return ratio > POWER_TAIL ? 2 * Math.log(ratio) : Math.log1p(ratio * ratio);
  }
}
