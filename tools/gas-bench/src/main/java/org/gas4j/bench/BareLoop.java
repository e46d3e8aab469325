package org.gas4j.bench;

import org.apache.commons.numbers.gamma.LogGamma;

/** The {@code sstd} filter with a varying scale as one would write it by hand, with no layers. */
final class BareLoop {
  private BareLoop() {}

  static double logLikelihood(
      double[] data, double mu, double xi, double nu, double kappa, double a, double b) {
    double peak =
        Math.exp(LogGamma.value((nu + 1) / 2) - LogGamma.value(nu / 2))
            / Math.sqrt(Math.PI * (nu - 2));
    double absolute = 2 * peak * (nu - 2) / (nu - 1);
    double shift = absolute * (xi - 1 / xi);
    double spread = Math.sqrt(xi * xi + 1 / (xi * xi) - 1 - shift * shift);
    double constant = Math.log(2 * peak * spread / (xi + 1 / xi));
    double[] stiffness = {1 / (xi * xi * (nu - 2)), xi * xi / (nu - 2)};
    double f = kappa / (1 - b);
    double sum = 0;
    for (double y : data) {
      double z = (y - mu) * spread * Math.exp(-f);
      double x = z + shift;
      // By index, because a branch on the sign would be mispredicted half the time.
      double pull = x * stiffness[(int) (Double.doubleToRawLongBits(x) >>> 63)];
      double base = 1 + pull * x;
      sum += constant - f - (nu + 1) / 2 * Math.log(base);
      f = kappa + b * f + a * ((nu + 1) * pull * z / base - 1);
    }
    return sum;
  }
}
