package org.gas4j.dist.univariate;

import java.util.Arrays;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;

/**
 * {@code std}: Student's t law on the real line, with centre μ, squared scale φ and ν &gt; 0
 * degrees of freedom. Its variance is φν/(ν − 2).
 *
 * <pre>p(y) = Γ((ν + 1)/2) / (Γ(ν/2) √(πνφ)) · (1 + (y − μ)² / νφ)^(−(ν + 1)/2)</pre>
 *
 * <p>The information is that of Lange, Little and Taylor (1989).
 */
public final class Student extends TwoPieceLaw {
  /** Makes the law. */
  public Student() {
    super(
        "std",
        "Student t",
        Parameter.real("location", "centre"),
        Parameter.positive("scale", "squared scale").varying(),
        degreesOfFreedom("shape", "degrees of freedom", 0));
  }

  @Override
  TwoPiece pieces(double[] theta) {
    return TwoPiece.symmetric(theta[0], Math.sqrt(theta[1]), StandardStudent.of(theta[2]));
  }

  @Override
  public double[] start(double[] sample) {
    Sample statistics = new Sample(sample);
    double centre = statistics.median();
    double nu = statistics.degreesOfFreedom();
    double scale = statistics.scale(centre, StandardStudent.of(nu));
    return new double[] {centre, scale * scale, nu};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new StudentKernel(wanted);
  }

  /** In μ, log φ and ν; the {@link Bell} has residual y − μ and precision 1/νφ. */
  private static final class StudentKernel implements Kernel {
    private final boolean locationWanted;
    private final boolean shapeWanted;
    private final StudentTerms terms = new StudentTerms();
    private final Bell bell = new Bell();

    StudentKernel(boolean[] wanted) {
      locationWanted = wanted[0];
      shapeWanted = wanted[2];
    }

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      if (shapeWanted) {
        return gradient(y, point, score);
      }
      // One division from the exp to each score, because the filter waits on them.
      double nu = point[2];
      terms.at(nu);
      double error = y[0] - point[0];
      double inverse = Math.exp(-point[1]);
      double u = error * error / nu * inverse;
      score[1] = (0.5 * error * error * inverse - 0.5) / (1 + u);
      if (locationWanted) {
        score[0] = (1 + 1 / nu) * error * inverse / (1 + u);
      }
      double power = (nu + 1) / 2;
      return terms.logPeak - 0.5 * point[1] - power * Bell.logOnePlus(u, power);
    }

    private double gradient(double[] y, double[] point, double[] score) {
      double nu = point[2];
      terms.at(nu);
      double x = 1 / nu;
      double term = bell.student(y[0] - point[0], Math.exp(-point[1]) * x, (nu + 1) / 2);
      score[0] = -bell.byResidual;
      score[1] = -bell.byPrecision - 0.5;
      score[2] = terms.slope + (bell.byPower / 2 - bell.byPrecision * x);
      return terms.logPeak - 0.5 * point[1] + term;
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      double logDensity = gradient(y, point, score);
      double x = 1 / point[2];
      bell.move(-direction[0], -direction[1] - x * direction[2], direction[2] / 2);
      product[0] = -bell.residualChange;
      product[1] = -bell.precisionChange;
      product[2] =
          (terms.curvature + bell.byPrecision * x * x) * direction[2]
              + (bell.powerChange / 2 - bell.precisionChange * x);
      return logDensity;
    }

    @Override
    public void information(double[] point, double[] information) {
      terms.at(point[2]);
      Arrays.fill(information, 0, 9, 0);
      if (locationWanted) {
        information[0] = terms.locationInformation() * Math.exp(-point[1]);
      }
      information[4] = terms.scaleInformation() / 4;
      if (shapeWanted) {
        information[5] = terms.crossInformation() / 2;
        information[7] = information[5];
        information[8] = terms.shapeInformation();
      }
    }
  }
}
