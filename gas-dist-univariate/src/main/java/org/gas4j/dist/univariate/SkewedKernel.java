package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;

/**
 * The kernel of the standardised Fernández–Steel laws, in μ, log σ, ξ and, if there is a fourth
 * coordinate, ν.
 *
 * <p>With x = (y − μ)/σ and w = sx + m (see {@link Standardisation}), the log density is a constant
 * less log σ, plus the {@link Bell} of w with precision ξ^(−2 sign w), over ν − 2 for the Student
 * law. Arrays of two are indexed by the sign bit of w, since a branch on it cannot be predicted.
 */
final class SkewedKernel implements Kernel {
  private final boolean student;
  private final boolean locationWanted;
  private final boolean shapesWanted;
  private final Standardisation constants = new Standardisation();
  private final Standardisation.Surface mean = constants.mean;
  private final Standardisation.Surface deviation = constants.deviation;
  private final Standardisation.Surface logPeak = constants.logPeak;
  private final Bell bell = new Bell();
  private final TwoPieceInformation pieces;

  // These depend on ξ and ν alone.
  private double xi = Double.NaN;
  private double nu = Double.POSITIVE_INFINITY;
  private double power;
  private final double[] precisions = new double[2];
  private final double[] spreads = new double[2];
  private final double[] precisionBySkew = new double[2];
  private double precisionByShape;
  private boolean informationKnown;

  // What gradient leaves for the Hessian.
  private int side;
  private double inverseScale;
  private double standardised;
  private double residualBySkew;
  private double residualByShape;

  SkewedKernel(boolean[] wanted) {
    student = wanted.length > 3;
    locationWanted = wanted[0];
    shapesWanted = wanted[2] || (student && wanted[3]);
    pieces = new TwoPieceInformation(wanted);
  }

  @Override
  public double evaluate(double[] y, double[] point, double[] score) {
    prepare(point);
    return student && !shapesWanted
        ? studentWithFixedShapes(y[0] - point[0], point[1], score)
        : gradient(y[0] - point[0], point[1], score);
  }

  /**
   * The filter waits on the path from the log scale to its score, so that is one exp, a few
   * products and one division, with the score's final −1 folded into the numerator.
   */
  private double studentWithFixedShapes(double error, double logScale, double[] score) {
    double inverse = Math.exp(-logScale);
    double stretched = deviation.value * error * inverse;
    double w = stretched + mean.value;
    int sign = Bell.signBit(w);
    double spread = spreads[sign];
    double square = w * w;
    score[1] = (w * (nu * stretched - mean.value) - spread) / (square + spread);
    if (locationWanted) {
      score[0] = 2 * power * deviation.value * inverse * w / (square + spread);
    }
    return logPeak.value - logScale - power * Bell.logOnePlus(square * precisions[sign], power);
  }

  private double gradient(double error, double logScale, double[] score) {
    inverseScale = Math.exp(-logScale);
    standardised = error * inverseScale;
    double stretched = deviation.value * standardised;
    double w = stretched + mean.value;
    side = Bell.signBit(w);
    double term =
        student ? bell.student(w, precisions[side], power) : bell.normal(w, precisions[side]);
    score[0] = -bell.byResidual * deviation.value * inverseScale;
    score[1] = -bell.byResidual * stretched - 1;
    shapeScores(score);
    return logPeak.value - logScale + term;
  }

  private void shapeScores(double[] score) {
    residualBySkew = deviation.bySkew * standardised + mean.bySkew;
    residualByShape = deviation.byShape * standardised + mean.byShape;
    score[2] =
        logPeak.bySkew
            + bell.byResidual * residualBySkew
            + bell.byPrecision * precisionBySkew[side];
    if (student) {
      score[3] =
          logPeak.byShape
              + bell.byResidual * residualByShape
              + (bell.byPrecision * precisionByShape + bell.byPower / 2);
    }
  }

  @Override
  public double differentiate(
      double[] y, double[] point, double[] direction, double[] score, double[] product) {
    prepare(point);
    double logDensity = gradient(y[0] - point[0], point[1], score);
    double step = -inverseScale * direction[0] - standardised * direction[1];
    if (shapesWanted) {
      productWithShapes(step, direction, product);
    } else {
      bell.move(deviation.value * step, 0, 0);
      product(step, direction[1], product);
    }
    return logDensity;
  }

  /** Writes the product from the moved bell, for a step in x and one in log σ. */
  private void product(double step, double scaleStep, double[] product) {
    double pull = bell.byResidual * step;
    product[0] =
        deviation.value * inverseScale * (bell.byResidual * scaleStep - bell.residualChange);
    product[1] = -deviation.value * (bell.residualChange * standardised + pull);
    product[2] =
        bell.residualChange * residualBySkew
            + pull * deviation.bySkew
            + bell.precisionChange * precisionBySkew[side];
    if (student) {
      product[3] =
          bell.residualChange * residualByShape
              + pull * deviation.byShape
              + (bell.precisionChange * precisionByShape + bell.powerChange / 2);
    }
  }

  private void productWithShapes(double step, double[] direction, double[] product) {
    double skew = direction[2];
    double shape = student ? direction[3] : 0;
    bell.move(
        deviation.value * step + residualBySkew * skew + residualByShape * shape,
        precisionBySkew[side] * skew + precisionByShape * shape,
        shape / 2);
    product(step, direction[1], product);
    double pull = bell.byResidual * (deviation.bySkew * skew + deviation.byShape * shape);
    product[0] -= pull * inverseScale;
    product[1] -= pull * standardised;
    product[2] +=
        logPeak.skewChange(skew, shape)
            + bell.byResidual
                * (deviation.skewChange(skew, shape) * standardised + mean.skewChange(skew, shape))
            - bell.byPrecision * precisionBySkew[side] / xi * skew;
    if (student) {
      product[3] +=
          logPeak.shapeChange(skew, shape)
              + bell.byResidual
                  * (deviation.shapeChange(skew, shape) * standardised
                      + mean.shapeChange(skew, shape))
              + bell.byPrecision * precisionByShape * precisionByShape * shape;
    }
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
  }

  /** At σ = 1 the mode is μ − m/s and a side's scale is ξ^sign √((ν − 2)/ν) / s. */
  private void addSide(double sign, double stretch) {
    double s = deviation.value;
    double outward = sign / (stretch * constants.unitScale);
    double otherMass = 1 / (1 + stretch * stretch);
    pieces.load(0, 0, outward * s, 0, 0);
    pieces.load(1, 0, -outward * mean.value, 1, 0);
    pieces.load(
        2,
        2 * sign * otherMass / xi,
        outward * (mean.value * deviation.bySkew / s - mean.bySkew),
        sign / xi - deviation.bySkew / s,
        0);
    if (student) {
      pieces.load(
          3,
          0,
          outward * (mean.value * deviation.byShape / s - mean.byShape),
          constants.unitScaleSlope - deviation.byShape / s,
          1);
    }
    pieces.addSide(stretch * stretch * otherMass, constants.terms);
  }

  private void prepare(double[] point) {
    if (point[2] != xi || (student && point[3] != nu)) {
      refresh(point);
    }
  }

  private void refresh(double[] point) {
    xi = point[2];
    nu = student ? point[3] : Double.POSITIVE_INFINITY;
    constants.at(xi, nu);
    power = (nu + 1) / 2;
    double base = student ? nu - 2 : 1;
    spreads[0] = base * xi * xi;
    spreads[1] = base / (xi * xi);
    precisions[0] = 1 / spreads[0];
    precisions[1] = 1 / spreads[1];
    precisionBySkew[0] = -2 / xi;
    precisionBySkew[1] = 2 / xi;
    precisionByShape = -1 / (nu - 2);
    informationKnown = false;
  }
}
