package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.gas4j.api.Kernel;
import org.gas4j.api.Parameter;

/**
 * {@code burr}: the type XII law of Burr (1942) on the positive numbers, with scale σ, shape c and
 * second shape k. Only moments of an order below ck are finite. It is log-logistic at k = 1, and
 * tends to a Weibull law as k → ∞.
 *
 * <pre>P(Y &gt; y) = (1 + (y/σ)^c)^(−k)</pre>
 */
public final class Burr extends LogScaleLaw {
  private static final double STEP = 1.0 / 32;
  private static final int NODES = 112;

  /** Makes the law. */
  public Burr() {
    super(
        "burr",
        "Burr type XII",
        Parameter.positive("scale", "σ in the survival function (1 + (y/σ)^c)^(−k)").varying(),
        Parameter.positive("shape", "inner power c"),
        Parameter.positive("shape2", "outer power k, 1 if log-logistic"));
  }

  @Override
  double cumulative(double logY, double[] theta) {
    double u = theta[1] * (logY - Math.log(theta[0]));
    return -Math.expm1(-theta[2] * (Math.max(u, 0) + Math.log1p(Math.exp(-Math.abs(u)))));
  }

  @Override
  double logQuantile(double level, double[] theta) {
    return logAtHazard(-Math.log1p(-level), theta);
  }

  @Override
  double logDraw(RandomGenerator random, double[] theta) {
    return logAtHazard(random.nextExponential(), theta);
  }

  /** Returns the log y at which −log P(Y > y) has this value. */
  private static double logAtHazard(double hazard, double[] theta) {
    double x = hazard / theta[2];
    return Math.log(theta[0]) + (x + Math.log(-Math.expm1(-x))) / theta[1];
  }

  @Override
  double logUnit(double[] theta) {
    return Math.log(theta[0]) - Math.log(theta[2]) / theta[1];
  }

  @Override
  double logMoment(int order, double[] theta) {
    double step = order / theta[1];
    return step < theta[2]
        ? LogGamma.value(1 + step) + Polygamma.logRatio(theta[2], -step)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double shortfall(double level, double[] theta) {
    double hazard = -Math.log1p(-level);
    double a = 1 + 1 / theta[1];
    double b = theta[2] - 1 / theta[1];
    double rest = Math.exp(-hazard / theta[2]);
    if (b <= 0 || rest < Double.MIN_NORMAL) {
      return integrate(hazard, level, theta);
    }
    // Pass the smaller of x and 1 − x, which has all its digits.
    double share =
        rest < 0.5
            ? RegularizedBeta.complement(rest, b, a)
            : RegularizedBeta.value(-Math.expm1(-hazard / theta[2]), a, b);
    return shortfallOfShare(share, level, theta);
  }

  /**
   * Without a mean the shortfall is still finite, but no library has its beta integral. This is the
   * tanh-sinh rule over the cumulative hazard, which is exponential.
   */
  private static double integrate(double end, double level, double[] theta) {
    double sum = 0;
    for (int node = -NODES; node <= NODES; node++) {
      double odds = Math.exp(Math.PI * Math.sinh(node * STEP));
      double hazard = end * (odds / (1 + odds));
      double width = hazard / level / (1 + odds) * Math.PI * Math.cosh(node * STEP);
      sum += width * Math.exp(logAtHazard(hazard, theta) - hazard);
    }
    return sum * STEP;
  }

  @Override
  double[] startFromLogs(double mean, double variance) {
    return new double[] {Math.exp(mean), Math.PI / Math.sqrt(3 * variance), 1};
  }

  @Override
  public Kernel kernel(boolean[] wanted) {
    return new BurrKernel();
  }

  /** Here h(u) = log k + u − (k + 1) log(1 + exp u). */
  private static final class BurrKernel extends PowerKernel {
    private final LastExp index = new LastExp();
    private final Polygamma next = new Polygamma();

    BurrKernel() {
      super(1, 2);
    }

    @Override
    double standard(double u, double logIndex) {
      double k = index.of(logIndex);
      double small = Math.exp(-Math.abs(u));
      double larger = 1 / (1 + small);
      double smaller = small * larger;
      double excess = Math.log1p(small);
      cross = -k * (u > 0 ? larger : smaller);
      slope = (u > 0 ? smaller : larger) + cross;
      curvature = -(k + 1) * smaller * larger;
      indexCurvature = -k * (Math.max(u, 0) + excess);
      byIndex = 1 + indexCurvature;
      return logIndex + Math.min(u, 0) - excess + indexCurvature;
    }

    /** The logistic function of u is beta(1, k), and each weight leaves it a beta variate. */
    @Override
    void expect(double logIndex) {
      double k = index.of(logIndex);
      next.at(k + 1);
      double mean = Polygamma.DIGAMMA_OF_TWO - next.digamma;
      weigh(k / (k + 2), mean, Polygamma.TRIGAMMA_OF_TWO + next.trigamma);
      meanCross = -k / (k + 1);
      meanCrossTimesU = -(k * mean + 1) / (k + 1);
      indexInformation = 1;
    }
  }
}
