package org.gas4j.dist.univariate;

/**
 * The part of a Student or normal log density that depends on the observation, with its first and
 * second derivatives, to which a kernel applies its own chain rule.
 *
 * <p>It is −A log(1 + u), or −u/2 for the normal law, where u = Rw². The three arguments of the
 * derivatives are the residual w, the logarithm of the precision R, and the power A.
 */
final class Bell {
  /** Up to this power, the rounding of 1 + u moves a log density by less than 1e-13. */
  private static final double GREATEST_PLAIN_POWER = 500;

  double byResidual;
  double byPrecision;
  double byPower;

  // How fast the three derivatives change along the direction last given to move.
  double residualChange;
  double precisionChange;
  double powerChange;

  private double residual;
  private double precision;
  private double power;
  private double damping;

  /** Returns log(1 + u) for multiplying by a power; Math.log is much faster than Math.log1p. */
  static double logOnePlus(double u, double power) {
    return power <= GREATEST_PLAIN_POWER ? Math.log(1 + u) : Math.log1p(u);
  }

  /** Returns 1 for a negative residual and otherwise 0, to pick a side without a branch. */
  static int signBit(double residual) {
    return (int) (Double.doubleToRawLongBits(residual) >>> 63);
  }

  /** Returns the Student term and sets its first derivatives. */
  double student(double residual, double precision, double power) {
    double u = precision * residual * residual;
    return set(residual, precision, power, 1 / (1 + u), logOnePlus(u, power));
  }

  /** Returns the normal term and sets its first derivatives. */
  double normal(double residual, double precision) {
    return set(residual, precision, 0.5, 1, precision * residual * residual);
  }

  private double set(
      double residual, double precision, double power, double damping, double growth) {
    this.residual = residual;
    this.precision = precision;
    this.power = power;
    this.damping = damping;
    byResidual = -2 * power * precision * residual * damping;
    byPrecision = 0.5 * residual * byResidual;
    byPower = -growth;
    return -power * growth;
  }

  /** Sets the Hessian's product with a step in the three arguments. */
  void move(double residualStep, double precisionStep, double powerStep) {
    double pull = -precision * damping;
    double powerResidual = 2 * pull * residual;
    double powerPrecision = pull * residual * residual;
    double mixed = byResidual * damping;
    residualChange =
        2 * power * pull * (2 * damping - 1) * residualStep
            + (mixed * precisionStep + powerResidual * powerStep);
    precisionChange =
        mixed * residualStep + (byPrecision * damping * precisionStep + powerPrecision * powerStep);
    powerChange = powerResidual * residualStep + powerPrecision * precisionStep;
  }
}
