package org.gas4j.dist.univariate;

import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;

/**
 * The constants that give a Fernández–Steel law mean 0 and variance 1, with their derivatives in ξ
 * and ν. An infinite ν gives the skew normal law.
 *
 * <p>With M = E|Z| for the symmetric law of unit variance, the skewed law has mean m = M(ξ − 1/ξ)
 * and variance s² = 1 + (1 − M²)(ξ − 1/ξ)². See Lambert and Laurent (2001).
 */
final class Standardisation {
  /** A function of ξ and ν with its first and second derivatives. */
  static final class Surface {
    double value;
    double bySkew;
    double byShape;
    double bySkewSkew;
    double bySkewShape;
    double byShapeShape;

    double skewChange(double skewStep, double shapeStep) {
      return bySkewSkew * skewStep + bySkewShape * shapeStep;
    }

    double shapeChange(double skewStep, double shapeStep) {
      return bySkewShape * skewStep + byShapeShape * shapeStep;
    }
  }

  final StudentTerms terms = new StudentTerms();

  /** The mean m. */
  final Surface mean = new Surface();

  /** The standard deviation s. */
  final Surface deviation = new Surface();

  /** The log density at the mode, after standardising. */
  final Surface logPeak = new Surface();

  /** The scale √((ν − 2)/ν) at which the symmetric law has unit variance. */
  double unitScale;

  /** The derivative of the logarithm of {@link #unitScale} in ν. */
  double unitScaleSlope;

  /** Returns the parameter ξ. */
  static Parameter skewness() {
    return Parameter.of("skewness", "asymmetry, 1 if symmetric", ScalarLink.logistic(0.1, 2))
        .withRange(0, Double.POSITIVE_INFINITY);
  }

  /** Returns the law with the mean, standard deviation and ξ that {@code theta} starts with. */
  static TwoPiece pieces(double[] theta, Symmetric base) {
    double xi = theta[2];
    double unit = 1 / Math.sqrt(base.absoluteMoment(2));
    double absolute = base.absoluteMoment(1) * unit;
    double lean = xi - 1 / xi;
    double scale = theta[1] / deviation(absolute, lean);
    return new TwoPiece(
        theta[0] - scale * absolute * lean,
        new TwoPiece.Side(base, 1 / (1 + xi * xi), scale * unit / xi),
        new TwoPiece.Side(base, xi / (xi + 1 / xi), scale * unit * xi));
  }

  /** Returns the moments, of which the first two are parameters and so exact. */
  static Moments moments(double[] theta, Symmetric base) {
    Moments moments = pieces(theta, base).moments();
    return new Moments(theta[0], theta[1] * theta[1], moments.skewness(), moments.kurtosis());
  }

  private static double deviation(double absolute, double lean) {
    return Math.sqrt(1 + (1 - absolute * absolute) * lean * lean);
  }

  /** Moves to ξ and ν. */
  void at(double xi, double nu) {
    terms.at(nu);
    double x = 1 / nu;
    unitScale = x == 0 ? 1 : Math.sqrt((nu - 2) / nu);
    unitScaleSlope = x / (nu - 2);
    double peak = Math.exp(terms.logPeak);
    double absolute = 2 * peak * unitScale / (1 - x);
    double extra = unitScaleSlope / (nu - 1);
    double logSlope = terms.slope + extra;
    double logCurvature = terms.curvature - extra * (x + 1 / (nu - 1) + 1 / (nu - 2));
    skew(xi, absolute, logSlope, logCurvature);
    logPeak.value += terms.logPeak - Math.log(unitScale);
    logPeak.byShape += terms.slope - unitScaleSlope;
    logPeak.byShapeShape += terms.curvature + unitScaleSlope * (x + 1 / (nu - 2));
  }

  /**
   * Moves to ξ for any symmetric law, given M and two derivatives of log M in its shape. The caller
   * adds that law's own log density at zero to {@link #logPeak}.
   */
  void skew(double xi, double absolute, double logSlope, double logCurvature) {
    setMoments(xi, absolute, absolute * logSlope, absolute * (logCurvature + logSlope * logSlope));
    double s = deviation.value;
    double skewSlope = deviation.bySkew / s;
    double shapeSlope = deviation.byShape / s;
    double width = xi + 1 / xi;
    double widthSlope = (1 - 1 / (xi * xi)) / width;
    double widthCurvature = 2 / (xi * xi * xi * width) - widthSlope * widthSlope;
    logPeak.value = Math.log(2 * s / width);
    logPeak.bySkew = skewSlope - widthSlope;
    logPeak.byShape = shapeSlope;
    logPeak.bySkewSkew = deviation.bySkewSkew / s - skewSlope * skewSlope - widthCurvature;
    logPeak.bySkewShape = deviation.bySkewShape / s - skewSlope * shapeSlope;
    logPeak.byShapeShape = deviation.byShapeShape / s - shapeSlope * shapeSlope;
  }

  /** Sets m and s from M and its two derivatives in ν. */
  private void setMoments(double xi, double absolute, double slope, double curvature) {
    double lean = xi - 1 / xi;
    double leanSlope = 1 + 1 / (xi * xi);
    double leanCurvature = -2 / (xi * xi * xi);
    mean.value = absolute * lean;
    mean.bySkew = absolute * leanSlope;
    mean.byShape = slope * lean;
    mean.bySkewSkew = absolute * leanCurvature;
    mean.bySkewShape = slope * leanSlope;
    mean.byShapeShape = curvature * lean;

    double rest = 1 - absolute * absolute;
    double s = deviation(absolute, lean);
    double bySkew = rest * lean * leanSlope / s;
    double byShape = -absolute * slope * lean * lean / s;
    deviation.value = s;
    deviation.bySkew = bySkew;
    deviation.byShape = byShape;
    deviation.bySkewSkew =
        (rest * (leanSlope * leanSlope + lean * leanCurvature) - bySkew * bySkew) / s;
    deviation.bySkewShape = (-2 * absolute * slope * lean * leanSlope - bySkew * byShape) / s;
    deviation.byShapeShape =
        (-(slope * slope + absolute * curvature) * lean * lean - byShape * byShape) / s;
  }
}
