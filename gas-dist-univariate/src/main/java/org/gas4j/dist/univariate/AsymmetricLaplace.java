package org.gas4j.dist.univariate;

import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;

/**
 * {@code ald}: the asymmetric Laplace law of Kotz, Kozubowski and Podgórski (2001) on the real
 * line, with mode θ, scale σ and asymmetry κ &gt; 0. At κ = 1 it is symmetric with standard
 * deviation σ, and for κ &gt; 1 it leans left.
 *
 * <pre>p(y) = √2 κ / (σ(1 + κ²)) · exp(−√2 κ^sign(y − θ) |y − θ| / σ)</pre>
 *
 * <p>The density has a kink at y = θ, where the location's score is taken to be 0.
 */
public final class AsymmetricLaplace extends TwoPieceLaw {
  private static final double ROOT_TWO = 1.4142135623730951;

  /** Makes the law. */
  public AsymmetricLaplace() {
    super(
        "ald",
        "Asymmetric Laplace",
        Parameter.real("location", "mode"),
        Parameter.positive("scale", "standard deviation if symmetric").varying(),
        Parameter.positive("skewness", "asymmetry, 1 if symmetric"));
  }

  @Override
  TwoPiece pieces(double[] theta) {
    double scale = theta[1] / ROOT_TWO;
    double kappa = theta[2];
    return new TwoPiece(
        theta[0],
        new TwoPiece.Side(StandardLaplace.INSTANCE, kappa / (kappa + 1 / kappa), scale * kappa),
        new TwoPiece.Side(StandardLaplace.INSTANCE, 1 / (1 + kappa * kappa), scale / kappa));
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double centre = statistics.median();
    return new double[] {centre, ROOT_TWO * statistics.scale(centre, StandardLaplace.INSTANCE), 1};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new LaplaceKernel();
  }

  /** In θ, log σ and log κ. */
  private static final class LaplaceKernel implements Kernel {
    private double logKappa = Double.NaN;
    private double tanh;
    private double sech;
    private double logPeak;

    // What evaluate leaves for the Hessian.
    private double sign;
    private double distance;

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      prepare(point[2]);
      double error = y[0] - point[0];
      sign = error == 0 ? 0 : 1 - 2 * Bell.signBit(error);
      double rate = Math.exp(sign * logKappa - point[1]);
      distance = ROOT_TWO * Math.abs(error) * rate;
      score[0] = ROOT_TWO * sign * rate;
      score[1] = distance - 1;
      score[2] = -tanh - sign * distance;
      return logPeak - point[1] - distance;
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = evaluate(y, point, score);
      double rateStep = sign * direction[2] - direction[1];
      product[0] = score[0] * rateStep;
      product[1] = distance * rateStep - score[0] * direction[0];
      product[2] = -sign * product[1] - sech * sech * direction[2];
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      prepare(point[2]);
      double rate = ROOT_TWO * Math.exp(-point[1]);
      information[0] = rate * rate;
      information[1] = 0;
      information[2] = -rate * sech;
      information[3] = 0;
      information[4] = 1;
      information[5] = tanh;
      information[6] = information[2];
      information[7] = tanh;
      information[8] = 1 + sech * sech;
    }

    private void prepare(double coordinate) {
      if (coordinate != logKappa) {
        logKappa = coordinate;
        double small = Math.exp(-Math.abs(coordinate));
        double width = 1 + small * small;
        sech = 2 * small / width;
        tanh = Math.copySign(2 / width - 1, coordinate);
        logPeak = Math.log(ROOT_TWO / width) - Math.abs(coordinate);
      }
    }
  }
}
