package org.gas4j.internal.filter;

import java.util.Arrays;
import org.gas4j.api.Kernel;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.law.Links;

/** Identity scaling: a law's kernel, carried to the state by the chain rule. */
final class LinkedScores implements Scores {
  private final Kernel kernel;
  private final Links links;
  private final int[] block;
  private final int[] movingDirect;
  private final int[] movingLinked;
  private final int[] blockLinked;
  private final double[] point;
  private final double[] slope;
  private final double[] direction;
  private final double[] score;
  private final double[] product;
  private double[] information = new double[0];
  private boolean staticDefined;

  /**
   * Makes one for a block of elements.
   *
   * @param block the elements whose score and information are needed
   * @param moving the elements that change between resets
   */
  LinkedScores(Family family, Links links, int[] block, int[] moving) {
    this.kernel = family.kernel(block);
    this.links = links;
    this.block = block;
    movingDirect = Arrays.stream(moving).filter(links::isDirect).toArray();
    movingLinked = Arrays.stream(moving).filter(i -> !links.isDirect(i)).toArray();
    blockLinked = Arrays.stream(block).filter(i -> !links.isDirect(i)).toArray();
    point = new double[family.size()];
    slope = new double[family.size()];
    direction = new double[family.size()];
    score = new double[family.size()];
    product = new double[family.size()];
  }

  @Override
  public void reset(double[] state) {
    staticDefined = true;
    for (int i = 0; i < state.length; i++) {
      boolean defined = place(i, state[i]);
      staticDefined &= defined || Arrays.binarySearch(movingLinked, i) >= 0;
    }
  }

  private boolean place(int element, double state) {
    point[element] = links.coordinate(element, state);
    slope[element] = links.slope(element, state);
    return Double.isFinite(point[element]);
  }

  private boolean move(double[] state) {
    boolean defined = staticDefined;
    for (int i : movingDirect) {
      point[i] = state[i];
    }
    for (int i : movingLinked) {
      defined &= place(i, state[i]);
    }
    return defined;
  }

  @Override
  public double evaluate(double[] y, double[] state, double[] linked) {
    if (!move(state)) {
      return Double.NEGATIVE_INFINITY;
    }
    double logDensity = kernel.evaluate(y, point, linked);
    for (int i : blockLinked) {
      linked[i] *= slope[i];
    }
    return logDensity;
  }

  @Override
  public void pullBack(
      double[] y, double[] state, double weight, double[] adjoint, double[] gradient) {
    move(state);
    for (int i : block) {
      direction[i] = adjoint[i] * slope[i];
    }
    kernel.differentiate(y, point, direction, score, product);
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = slope[i] * (weight * score[i] + product[i]);
    }
    for (int i : blockLinked) {
      gradient[i] += adjoint[i] * score[i] * links.bend(i, state[i]);
    }
  }

  /** Writes the block's information about the state, row after row; NaN where undefined. */
  void information(double[] state, double[] result) {
    if (!move(state)) {
      Arrays.fill(result, Double.NaN);
      return;
    }
    int size = point.length;
    if (information.length == 0) {
      information = new double[size * size];
    }
    kernel.information(point, information);
    int entry = 0;
    for (int i : block) {
      for (int j : block) {
        result[entry++] = slope[i] * slope[j] * information[i * size + j];
      }
    }
  }
}
