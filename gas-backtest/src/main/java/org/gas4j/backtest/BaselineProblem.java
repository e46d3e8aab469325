package org.gas4j.backtest;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.search.Covariance;
import org.gas4j.internal.search.Curvature;
import org.gas4j.internal.search.Fold;
import org.gas4j.internal.search.Problem;
import org.gas4j.internal.util.Require;

/**
 * The search for a baseline's coefficients. The first two are the weights of news and of memory,
 * which the search moves as the share of news and their sum, so that both stay positive and sum
 * below one.
 */
final class BaselineProblem implements Problem {
  /** A log-likelihood that adds each row's gradient in the coefficients to a tally. */
  interface Likelihood {
    double value(double[] coefficients, Tally tally);
  }

  /**
   * A coefficient after the first two.
   *
   * @param range a link whose range is the coefficient's
   * @param unit the longest sensible step in its coordinate
   */
  record Extra(ScalarLink range, double start, double unit) {}

  private final Likelihood likelihood;
  private final List<Extra> extras;
  final int size;

  BaselineProblem(Likelihood likelihood, List<Extra> extras) {
    this.likelihood = likelihood;
    this.extras = extras;
    size = 2 + extras.size();
  }

  @Override
  public Fold fold(int coordinate) {
    if (coordinate < 2 || Double.isFinite(range(coordinate).upper())) {
      return Fold.UNIT;
    }
    return Double.isFinite(range(coordinate).lower()) ? Fold.LOGARITHM : Fold.NONE;
  }

  private ScalarLink range(int coordinate) {
    return extras.get(coordinate - 2).range();
  }

  /**
   * Returns a start with these weights; a positive coefficient is an intercept, and shrinks with
   * them.
   */
  double[] start(double news, double sum) {
    double[] point = new double[size];
    point[0] = Fold.UNIT.start(news / sum);
    point[1] = Fold.UNIT.start(sum);
    for (int j = 2; j < size; j++) {
      ScalarLink range = range(j);
      double value = extras.get(j - 2).start();
      point[j] =
          switch (fold(j)) {
            case UNIT -> Fold.UNIT.start((value - range.lower()) / (range.upper() - range.lower()));
            case LOGARITHM -> range.unmap(value * (1 - sum));
            default -> value;
          };
    }
    return point;
  }

  double[] coefficients(double[] point) {
    double[] values = new double[size];
    values[0] = Fold.UNIT.map(point[0]) * Fold.UNIT.map(point[1]);
    values[1] = Fold.UNIT.map(point[1]) - values[0];
    for (int j = 2; j < size; j++) {
      ScalarLink range = range(j);
      values[j] =
          fold(j) == Fold.UNIT
              ? range.lower() + (range.upper() - range.lower()) * Fold.UNIT.map(point[j])
              : range.map(point[j]);
    }
    return values;
  }

  /** Returns the derivatives of the coefficients, by row, in the coordinates. */
  DMatrixRMaj jacobian(double[] point) {
    DMatrixRMaj jacobian = new DMatrixRMaj(size, size);
    double share = Fold.UNIT.map(point[0]);
    double byShare = Fold.UNIT.slope(point[0]) * Fold.UNIT.map(point[1]);
    jacobian.set(0, 0, byShare);
    jacobian.set(1, 0, -byShare);
    jacobian.set(0, 1, share * Fold.UNIT.slope(point[1]));
    jacobian.set(1, 1, (1 - share) * Fold.UNIT.slope(point[1]));
    for (int j = 2; j < size; j++) {
      ScalarLink range = range(j);
      jacobian.set(
          j,
          j,
          fold(j) == Fold.UNIT
              ? (range.upper() - range.lower()) * Fold.UNIT.slope(point[j])
              : range.derivative(point[j]));
    }
    return jacobian;
  }

  @Override
  public double value(double[] point) {
    return value(point, new double[size]);
  }

  @Override
  public double value(double[] point, double[] gradient) {
    Require.notInterrupted();
    Tally tally = new Tally(size, false);
    double value = likelihood.value(coefficients(point), tally);
    DMatrixRMaj result = DMatrixRMaj.wrap(size, 1, gradient);
    CommonOps_DDRM.multTransA(
        -1, jacobian(point), DMatrixRMaj.wrap(size, 1, tally.gradient), result);
    if (Double.isFinite(value + CommonOps_DDRM.dot(result, result))) {
      return -value;
    }
    Arrays.fill(gradient, 0);
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the sum of the outer products of the rows' gradients in the coordinates. */
  DMatrixRMaj outerProducts(double[] point) {
    Tally tally = new Tally(size, true);
    likelihood.value(coefficients(point), tally);
    return Covariance.transform(CommonOps_DDRM.transpose(jacobian(point), null), tally.outer);
  }

  Curvature curvature(double[] point) {
    double[] ridge = new double[size];
    Arrays.setAll(ridge, j -> j < 2 ? 1 : Math.pow(extras.get(j - 2).unit(), -2));
    return Curvature.of(outerProducts(point), ridge);
  }
}
