package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;

/**
 * The kernel of the generalised error laws, in μ, log σ, then ξ if there are four coordinates, and
 * last ν.
 *
 * <p>With x = (y − μ)/σ and w = sx + m (see {@link Standardisation}), the log density is a constant
 * less log σ less t = exp(νr), where r = log |w| − log λ − sign w · log ξ. At w = 0, a derivative
 * of t that does not exist is taken to be 0.
 */
final class GeneralisedErrorKernel implements Kernel {
  private final boolean skewed;
  private final int shapeAt;
  private final GeneralisedErrorTerms terms = new GeneralisedErrorTerms();
  private final Standardisation constants = new Standardisation();
  private final Standardisation.Surface mean = constants.mean;
  private final Standardisation.Surface deviation = constants.deviation;
  private final Standardisation.Surface logPeak = constants.logPeak;
  private final TwoPieceInformation pieces;
  private final double[] modeSlopes;

  private double xi = Double.NaN;
  private double nu = Double.NaN;
  private double logXi;
  private boolean informationKnown;

  // What evaluate leaves for the Hessian.
  private double inverseScale;
  private double x;
  private double w;
  private double sign;
  private double t;
  private double pull;
  private double logBySkew;
  private double logByShape;

  GeneralisedErrorKernel(boolean[] wanted) {
    skewed = wanted.length > 3;
    shapeAt = wanted.length - 1;
    pieces = new TwoPieceInformation(wanted);
    modeSlopes = new double[wanted.length];
  }

  @Override
  public double evaluate(double[] y, double[] point, double[] score) {
    prepare(point);
    inverseScale = Math.exp(-point[1]);
    x = (y[0] - point[0]) * inverseScale;
    w = deviation.value * x + mean.value;
    sign = 1 - 2 * Bell.signBit(w);
    double r = Math.log(Math.abs(w)) - (terms.logWidth.value + sign * logXi);
    t = Math.exp(nu * r);
    pull = w == 0 ? 0 : t * (nu / w);
    logBySkew = -nu * sign / xi;
    logByShape = w == 0 ? 0 : r - nu * terms.logWidth.slope;
    score[0] = pull * deviation.value * inverseScale;
    score[1] = pull * (deviation.value * x) - 1;
    if (skewed) {
      score[2] = logPeak.bySkew - pull * residualBySkew() - t * logBySkew;
    }
    score[shapeAt] = logPeak.byShape - pull * residualByShape() - t * logByShape;
    return logPeak.value - point[1] - t;
  }

  @Override
  public double differentiate(
      double[] y, double[] point, double[] direction, double[] score, double[] product) {
    double logDensity = evaluate(y, point, score);
    double skew = skewed ? direction[2] : 0;
    double shape = direction[shapeAt];
    double s = deviation.value;
    double xStep = -inverseScale * direction[0] - x * direction[1];
    double sStep = deviation.bySkew * skew + deviation.byShape * shape;
    double wStep = s * xStep + residualBySkew() * skew + residualByShape() * shape;
    double logStep = logBySkew * skew + logByShape * shape;
    double tStep = pull * wStep + t * logStep;
    double pullStep = pullChange(wStep) + pull * (logStep + shape / nu);
    product[0] = inverseScale * (pullStep * s + pull * (sStep - s * direction[1]));
    product[1] = pullStep * s * x + pull * (sStep * x + s * xStep);
    if (skewed) {
      double change = deviation.skewChange(skew, shape) * x + mean.skewChange(skew, shape);
      product[2] =
          logPeak.skewChange(skew, shape)
              - pullStep * residualBySkew()
              - pull * (change + deviation.bySkew * xStep)
              - logBySkew * (tStep + t * (shape / nu - skew / xi));
    }
    double change = deviation.shapeChange(skew, shape) * x + mean.shapeChange(skew, shape);
    double logCurvature = -2 * terms.logWidth.slope - nu * terms.logWidth.curvature;
    product[shapeAt] =
        logPeak.shapeChange(skew, shape)
            - pullStep * residualByShape()
            - pull * (change + deviation.byShape * xStep + wStep / nu)
            - tStep * logByShape
            - t * (logBySkew / nu * skew + logCurvature * shape);
    return logDensity;
  }

  /** Returns the second derivative of t in w times a step. */
  private double pullChange(double step) {
    if (w == 0) {
      return nu == 2 ? step * 2 * Math.exp(-2 * terms.logWidth.value) : 0;
    }
    return (nu - 1) * pull * (step / w);
  }

  private double residualBySkew() {
    return deviation.bySkew * x + mean.bySkew;
  }

  private double residualByShape() {
    return deviation.byShape * x + mean.byShape;
  }

  @Override
  public void information(double[] point, double[] information) {
    prepare(point);
    if (!informationKnown) {
      pieces.clear();
      addSide(-1, 1 / xi);
      addSide(1, xi);
      informationKnown = true;
    }
    pieces.write(point[1], information);
    if (nu <= 0.5) {
      int size = modeSlopes.length;
      for (int entry = 0; entry < size * size; entry++) {
        double both = modeSlopes[entry / size] * modeSlopes[entry % size];
        if (both != 0) {
          information[entry] = both * Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  /** At σ = 1 the mode is μ − m/s and a side's scale is ξ^side λ/s. */
  private void addSide(double side, double stretch) {
    double s = deviation.value;
    double outward = side * Math.exp(-terms.logWidth.value) / stretch;
    double mass = stretch / (stretch + 1 / stretch);
    load(0, 0, outward * s, 0);
    load(1, 0, -outward * mean.value, 1);
    if (skewed) {
      double growth = deviation.bySkew / s;
      double logMass = 2 * side / (xi * (1 + stretch * stretch));
      load(2, logMass, outward * (mean.value * growth - mean.bySkew), side / xi - growth);
    }
    double growth = deviation.byShape / s;
    load(shapeAt, 0, outward * (mean.value * growth - mean.byShape), terms.logWidth.slope - growth);
    terms.addSide(mass, pieces);
  }

  private void load(int coordinate, double logMass, double mode, double logScale) {
    modeSlopes[coordinate] = mode;
    pieces.load(coordinate, logMass, mode, logScale, coordinate == shapeAt ? 1 : 0);
  }

  private void prepare(double[] point) {
    double skewness = skewed ? point[2] : 1;
    if (skewness != xi || point[shapeAt] != nu) {
      xi = skewness;
      nu = point[shapeAt];
      logXi = Math.log(xi);
      terms.at(nu);
      GeneralisedErrorTerms.Term absolute = terms.logAbsolute;
      constants.skew(xi, Math.exp(absolute.value), absolute.slope, absolute.curvature);
      logPeak.value += terms.logPeak.value;
      logPeak.byShape += terms.logPeak.slope;
      logPeak.byShapeShape += terms.logPeak.curvature;
      informationKnown = false;
    }
  }
}
