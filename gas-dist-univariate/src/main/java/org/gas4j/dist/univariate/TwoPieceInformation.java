package org.gas4j.dist.univariate;

import java.util.Arrays;

/**
 * The information, in closed form, of a law made of halves of two symmetric laws that meet at the
 * mode. The first two coordinates are a location and a log scale.
 *
 * <p>On each side every score is a combination of four terms: 1, and the scores |L|, S and N of the
 * standard law in its location, log scale and ν. For Student laws the moments of those over a half
 * line are beta integrals, as in Zhu and Galbraith (2010), so nothing is integrated numerically.
 */
final class TwoPieceInformation {
  private static final int TERMS = 4;

  private final int size;
  private final boolean locationWanted;
  private final double[] loadings;
  private final double[] atUnitScale;

  TwoPieceInformation(boolean[] wanted) {
    size = wanted.length;
    locationWanted = wanted[0];
    loadings = new double[size * TERMS];
    atUnitScale = new double[size * size];
  }

  /** Forgets the sides added so far. */
  void clear() {
    Arrays.fill(atUnitScale, 0);
  }

  /**
   * Says how a coordinate moves the next side; one that is not named leaves it alone.
   *
   * @param logMass the derivative of the logarithm of the side's probability
   * @param mode that of the mode, towards this side and in units of the side's scale
   * @param logScale that of the logarithm of the side's scale
   * @param degrees that of the side's ν
   */
  void load(int coordinate, double logMass, double mode, double logScale, double degrees) {
    int at = coordinate * TERMS;
    loadings[at] = logMass;
    loadings[at + 1] = mode;
    loadings[at + 2] = logScale;
    loadings[at + 3] = degrees;
  }

  /** Adds the side just loaded, which has this probability. */
  void addSide(double mass, StudentTerms terms) {
    double x = 1 / terms.degrees;
    double meanOfL = 2 * Math.exp(terms.logPeak);
    double ratio = (1 - x) / (1 + 3 * x);
    addSide(
        mass,
        meanOfL,
        terms.locationInformation(),
        meanOfL * ratio,
        meanOfL * (terms.slope - ratio * x * x / (1 + x)),
        terms.scaleInformation(),
        terms.crossInformation(),
        terms.shapeInformation());
  }

  /** Adds a side of any law, given the means of |L| and of the products of |L|, S and N. */
  void addSide(
      double mass,
      double meanOfL,
      double ll,
      double ls,
      double ln,
      double ss,
      double sn,
      double nn) {
    double[] a = loadings;
    for (int i = 0; i < size; i++) {
      int p = i * TERMS;
      double withOne = a[p] + meanOfL * a[p + 1];
      double withL = meanOfL * a[p] + ll * a[p + 1] + ls * a[p + 2] + ln * a[p + 3];
      double withS = ls * a[p + 1] + ss * a[p + 2] + sn * a[p + 3];
      double withN = ln * a[p + 1] + sn * a[p + 2] + nn * a[p + 3];
      for (int j = 0; j <= i; j++) {
        int q = j * TERMS;
        atUnitScale[i * size + j] +=
            mass * (withOne * a[q] + withL * a[q + 1] + withS * a[q + 2] + withN * a[q + 3]);
        atUnitScale[j * size + i] = atUnitScale[i * size + j];
      }
    }
    Arrays.fill(loadings, 0);
  }

  /** Writes the information at a log scale. */
  void write(double logScale, double[] information) {
    System.arraycopy(atUnitScale, 0, information, 0, atUnitScale.length);
    if (locationWanted) {
      double inverseScale = Math.exp(-logScale);
      for (int i = 0; i < size; i++) {
        information[i] *= inverseScale;
        information[i * size] *= inverseScale;
      }
    }
  }
}
