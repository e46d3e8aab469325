package org.gas4j.dist.multivariate;

import org.gas4j.api.Kernel;

/**
 * The normal and Student t kernels, in O(N²) a step. With z = (y − μ)/d, forward substitution for u
 * = L⁻¹z is a sweep e_i ← e_i csc φ_ji − u_j cot φ_ji over the pairs, with u_j = e_j. The same
 * sweep in reverse gives the gradient of Q = u′u/2, and carrying a tangent through both gives the
 * Hessian times a vector. Neither R nor its inverse nor a Jacobian is formed.
 */
final class EllipticalKernel implements Kernel {
  private final int n;
  private final int firstAngle;
  private final int shape;
  private final boolean student;
  private final Radial radial;
  private final Cotangents angles;
  private final double[] precision;
  private final double[] z;
  private final double[] u;

  /** The adjoint of e, which ends as R⁻¹z. */
  private final double[] w;

  /** By pair: e_i after that pair's turn. */
  private final double[] swept;

  // The tangents of z, u, w and swept.
  private final double[] dz;
  private final double[] du;
  private final double[] dw;
  private final double[] dswept;
  private double q;

  EllipticalKernel(int dimension, boolean student) {
    n = dimension;
    this.student = student;
    firstAngle = 2 * n;
    int pairs = Correlations.pairs(n);
    shape = firstAngle + pairs;
    radial = new Radial(n);
    angles = new Cotangents(pairs);
    precision = new double[n];
    z = new double[n];
    u = new double[n];
    w = new double[n];
    swept = new double[pairs];
    dz = new double[n];
    du = new double[n];
    dw = new double[n];
    dswept = new double[pairs];
  }

  private void setShape(double[] point) {
    radial.setShape(student ? point[shape] : Double.POSITIVE_INFINITY);
  }

  private double forward(double[] y, double[] point) {
    setShape(point);
    angles.set(point, firstAngle);
    double logScale = 0;
    for (int i = 0; i < n; i++) {
      logScale += point[n + i];
      precision[i] = Math.exp(-point[n + i]);
      z[i] = (y[i] - point[i]) * precision[i];
      u[i] = z[i];
    }
    double[] csc = angles.cosecant;
    double[] cot = angles.cotangent;
    q = 0;
    for (int j = 0, pair = 0; j < n; j++) {
      double pivot = u[j];
      w[j] = pivot;
      q += pivot * pivot;
      for (int i = j + 1; i < n; i++, pair++) {
        double e = u[i] * csc[pair] - pivot * cot[pair];
        u[i] = e;
        swept[pair] = e;
      }
    }
    return radial.logDensity(q) - logScale + angles.logProduct;
  }

  @Override
  public double evaluate(double[] y, double[] point, double[] score) {
    double logDensity = forward(y, point);
    double[] csc = angles.cosecant;
    double[] cot = angles.cotangent;
    double weight = radial.weight;
    for (int j = n - 2, pair = swept.length - 1; j >= 0; j--) {
      double pivot = u[j];
      double adjoint = w[j];
      for (int i = n - 1; i > j; i--, pair--) {
        score[firstAngle + pair] = -weight * w[i] * (pivot - cot[pair] * swept[pair]) - cot[pair];
        adjoint -= w[i] * cot[pair];
        w[i] *= csc[pair];
      }
      w[j] = adjoint;
    }
    finish(score);
    return logDensity;
  }

  private void finish(double[] score) {
    for (int i = 0; i < n; i++) {
      score[i] = radial.weight * w[i] * precision[i];
      score[n + i] = radial.weight * w[i] * z[i] - 1;
    }
    if (student) {
      score[shape] = radial.byShape;
    }
  }

  @Override
  public double differentiate(
      double[] y, double[] point, double[] direction, double[] score, double[] product) {
    double logDensity = forward(y, point);
    double dq = forwardTangent(direction);
    double weight = radial.weight;
    double dweight = 0;
    if (student) {
      dweight = radial.weightByLength(q) * dq + radial.weightByShape(q) * direction[shape];
      product[shape] = radial.shapeBend(q) * direction[shape] - radial.weightByShape(q) * dq / 2;
    }
    double[] csc = angles.cosecant;
    double[] cot = angles.cotangent;
    for (int j = n - 2, pair = swept.length - 1; j >= 0; j--) {
      double adjoint = w[j];
      double dadjoint = dw[j];
      for (int i = n - 1; i > j; i--, pair--) {
        double turn = direction[firstAngle + pair];
        double t = cot[pair];
        double fall = csc[pair] * csc[pair] * turn; // Of the cotangent.
        double lever = u[j] - t * swept[pair];
        double dlever = du[j] - t * dswept[pair] + fall * swept[pair];
        score[firstAngle + pair] = -weight * w[i] * lever - t;
        product[firstAngle + pair] =
            fall - dweight * w[i] * lever - weight * (dw[i] * lever + w[i] * dlever);
        adjoint -= w[i] * t;
        dadjoint += w[i] * fall - dw[i] * t;
        dw[i] = (dw[i] - w[i] * t * turn) * csc[pair];
        w[i] *= csc[pair];
      }
      w[j] = adjoint;
      dw[j] = dadjoint;
    }
    finish(score);
    for (int i = 0; i < n; i++) {
      double change = dweight * w[i] + weight * dw[i];
      product[i] = change * precision[i] - score[i] * direction[n + i];
      product[n + i] = change * z[i] + weight * w[i] * dz[i];
    }
    return logDensity;
  }

  /** Returns the change in q along a direction. */
  private double forwardTangent(double[] direction) {
    for (int i = 0; i < n; i++) {
      dz[i] = -direction[i] * precision[i] - z[i] * direction[n + i];
      du[i] = dz[i];
    }
    double[] csc = angles.cosecant;
    double[] cot = angles.cotangent;
    double dq = 0;
    for (int j = 0, pair = 0; j < n; j++) {
      double pivot = u[j];
      double dpivot = du[j];
      dw[j] = dpivot;
      dq += 2 * pivot * dpivot;
      for (int i = j + 1; i < n; i++, pair++) {
        double lever = pivot - cot[pair] * swept[pair];
        double de = du[i] * csc[pair] - dpivot * cot[pair] + direction[firstAngle + pair] * lever;
        du[i] = de;
        dswept[pair] = de;
      }
    }
    return dq;
  }

  @Override
  public void information(double[] point, double[] information) {
    setShape(point);
    angles.set(point, firstAngle);
    new EllipticalInformation(n, point, angles).write(radial, student, information);
  }
}
