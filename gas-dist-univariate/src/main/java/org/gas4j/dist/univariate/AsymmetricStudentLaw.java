package org.gas4j.dist.univariate;

import java.util.Arrays;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;

/** What {@code ast} and {@code ast1} share: the left ν is fourth and the right ν is last. */
abstract class AsymmetricStudentLaw extends TwoPieceLaw {
  private static final int LEFT_SHAPE = 3;

  AsymmetricStudentLaw(String name, String description, Parameter... shapes) {
    super(name, description, withLeadingParameters(shapes));
  }

  private static Parameter[] withLeadingParameters(Parameter[] shapes) {
    Parameter[] all = new Parameter[LEFT_SHAPE + shapes.length];
    all[0] = Parameter.real("location", "mode");
    all[1] = Parameter.positive("scale", "reciprocal of the density at the mode").varying();
    all[2] =
        Parameter.of("skewness", "probability below the mode", ScalarLink.logistic(0.01, 0.99))
            .withRange(0, 1);
    System.arraycopy(shapes, 0, all, LEFT_SHAPE, shapes.length);
    return all;
  }

  @Override
  final TwoPiece pieces(double[] theta) {
    return new TwoPiece(
        theta[0],
        side(theta[1], theta[2], theta[LEFT_SHAPE]),
        side(theta[1], 1 - theta[2], theta[theta.length - 1]));
  }

  private static TwoPiece.Side side(double sigma, double mass, double nu) {
    StandardStudent base = StandardStudent.of(nu);
    return new TwoPiece.Side(base, mass, 2 * mass * base.peak() * sigma);
  }

  @Override
  public final double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double nu = statistics.degreesOfFreedom();
    StandardStudent base = StandardStudent.of(nu);
    double[] start = new double[parameters().size()];
    start[0] = statistics.median();
    start[1] = statistics.scale(start[0], base) / base.peak();
    start[2] = 0.5;
    Arrays.fill(start, LEFT_SHAPE, start.length, nu);
    return start;
  }

  @Override
  public final Kernel kernel(boolean[] wanted) {
    return new AsymmetricKernel(wanted);
  }

  /** One side of the mode; its {@link Bell} has precision 1 / (ν (2 · mass · K(ν))²). */
  private static final class Half {
    final double sign;
    final int shape;
    final StudentTerms terms = new StudentTerms();
    double mass = Double.NaN;
    double scale;
    double precision;
    double precisionBySkew;
    double precisionByShape;
    double precisionByShapeShape;

    Half(double sign, int shape) {
      this.sign = sign;
      this.shape = shape;
    }

    void at(double mass, double nu) {
      if (nu != terms.degrees) {
        terms.at(nu);
        precisionByShape = -1 / nu - 2 * terms.slope;
        precisionByShapeShape = 1 / (nu * nu) - 2 * terms.curvature;
      }
      this.mass = mass;
      scale = 2 * mass * Math.exp(terms.logPeak);
      precision = 1 / (nu * scale * scale);
      precisionBySkew = 2 * sign / mass;
    }
  }

  /** In μ, log σ, α and one or two ν. */
  private static final class AsymmetricKernel implements Kernel {
    private final Half left = new Half(-1, LEFT_SHAPE);
    private final Half right;

    /** Indexed by a sign bit, since a branch on the side cannot be predicted. */
    private final Half[] halves;

    private final Bell bell = new Bell();
    private final TwoPieceInformation pieces;
    private boolean informationKnown;

    // What evaluate leaves for the Hessian.
    private int side;
    private double inverseScale;
    private double residual;

    AsymmetricKernel(boolean[] wanted) {
      right = new Half(1, wanted.length - 1);
      halves = new Half[] {right, left};
      pieces = new TwoPieceInformation(wanted);
    }

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      prepare(point);
      double error = y[0] - point[0];
      side = Bell.signBit(error);
      Half half = halves[side];
      inverseScale = Math.exp(-point[1]);
      residual = error * inverseScale;
      double term = bell.student(residual, half.precision, (point[half.shape] + 1) / 2);
      score[0] = -bell.byResidual * inverseScale;
      score[1] = -bell.byResidual * residual - 1;
      score[2] = bell.byPrecision * half.precisionBySkew;
      score[halves[1 - side].shape] = 0;
      score[half.shape] = bell.byPrecision * half.precisionByShape + bell.byPower / 2;
      return term - point[1];
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      Half half = halves[side];
      double step = -inverseScale * direction[0] - residual * direction[1];
      double skewStep = half.precisionBySkew * direction[2];
      double shapeStep = direction[half.shape];
      bell.move(step, skewStep + half.precisionByShape * shapeStep, shapeStep / 2);
      product[0] = inverseScale * (bell.byResidual * direction[1] - bell.residualChange);
      product[1] = -bell.residualChange * residual - bell.byResidual * step;
      product[2] = half.precisionBySkew * (bell.precisionChange + bell.byPrecision * skewStep / 2);
      product[halves[1 - side].shape] = 0;
      product[half.shape] =
          bell.precisionChange * half.precisionByShape
              + bell.powerChange / 2
              + bell.byPrecision * half.precisionByShapeShape * shapeStep;
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      prepare(point);
      if (!informationKnown) {
        pieces.clear();
        for (Half half : halves) {
          double massSlope = -half.sign / half.mass;
          pieces.load(0, 0, half.sign / half.scale, 0, 0);
          pieces.load(1, 0, 0, 1, 0);
          pieces.load(2, massSlope, 0, massSlope, 0);
          pieces.load(half.shape, 0, 0, half.terms.slope, 1);
          pieces.addSide(half.mass, half.terms);
        }
        informationKnown = true;
      }
      pieces.write(point[1], information);
    }

    private void prepare(double[] point) {
      if (point[2] != left.mass
          || point[LEFT_SHAPE] != left.terms.degrees
          || point[right.shape] != right.terms.degrees) {
        left.at(point[2], point[LEFT_SHAPE]);
        right.at(1 - point[2], point[right.shape]);
        informationKnown = false;
      }
    }
  }
}
