package org.gas4j.internal.numeric;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.gas4j.api.Kernel;

/**
 * A kernel with a directional difference and a given information in place of methods that it lacks.
 */
final class CompleteKernel implements Kernel {
  /** A difference of scores that may be differences themselves needs a longer step than theirs. */
  private static final double STEP_RATIO = 20;

  private final Kernel kernel;
  private final Kernel whole;
  private final boolean differentiates;
  private final BiConsumer<double[], double[]> informer;
  private final DifferenceKernel ruler;
  private final boolean[] wanted;
  private final double[] moved;
  private final double[] up;
  private final double[] down;

  private CompleteKernel(
      Kernel kernel,
      Kernel whole,
      boolean[] wanted,
      DifferenceKernel ruler,
      BiConsumer<double[], double[]> informer) {
    this.kernel = kernel;
    this.whole = whole;
    this.wanted = wanted.clone();
    this.ruler = ruler;
    this.informer = Overrides.has(kernel, "information") ? kernel::information : informer;
    differentiates = Overrides.has(kernel, "differentiate");
    moved = new double[wanted.length];
    up = new double[wanted.length];
    down = new double[wanted.length];
  }

  /** Returns the law's kernel, completed if need be. */
  static Kernel of(Completer completer, boolean[] wanted) {
    Kernel kernel = completer.source(wanted.clone());
    if (Overrides.has(kernel, "differentiate") && Overrides.has(kernel, "information")) {
      return kernel;
    }
    return new CompleteKernel(
        kernel,
        completer.source(all(wanted.length)),
        wanted,
        completer.differences(wanted),
        completer.informer(wanted));
  }

  static boolean[] all(int size) {
    boolean[] all = new boolean[size];
    Arrays.fill(all, true);
    return all;
  }

  /** A law's numerical methods. */
  interface Completer {
    /** Returns a kernel that can at least evaluate. */
    Kernel source(boolean[] wanted);

    DifferenceKernel differences(boolean[] wanted);

    /** Returns what writes the information at a point, as {@link Kernel#information} does. */
    BiConsumer<double[], double[]> informer(boolean[] wanted);
  }

  @Override
  public double evaluate(double[] y, double[] point, double[] score) {
    return kernel.evaluate(y, point, score);
  }

  @Override
  public double differentiate(
      double[] y, double[] point, double[] direction, double[] score, double[] product) {
    if (differentiates) {
      return kernel.differentiate(y, point, direction, score, product);
    }
    double step = Double.POSITIVE_INFINITY;
    for (int j = 0; j < direction.length; j++) {
      if (Math.abs(direction[j]) > 1e-200) {
        step = Math.min(step, STEP_RATIO * ruler.step(y, point, j) / Math.abs(direction[j]));
      }
    }
    if (Double.isInfinite(step)) {
      Arrays.fill(product, 0);
      return whole.evaluate(y, point, score);
    }
    boolean defined =
        Double.isFinite(
            beside(y, point, direction, step, up) + beside(y, point, direction, -step, down));
    double logDensity = kernel.evaluate(y, point, score);
    for (int j = 0; j < score.length; j++) {
      product[j] = defined ? (up[j] - down[j]) / (2 * step) : Double.NaN;
      score[j] = wanted[j] ? score[j] : (up[j] + down[j]) / 2;
    }
    return logDensity;
  }

  private double beside(
      double[] y, double[] point, double[] direction, double step, double[] score) {
    for (int j = 0; j < moved.length; j++) {
      moved[j] = point[j] + step * direction[j];
    }
    return whole.evaluate(y, moved, score);
  }

  @Override
  public void information(double[] point, double[] information) {
    informer.accept(point, information);
  }
}
