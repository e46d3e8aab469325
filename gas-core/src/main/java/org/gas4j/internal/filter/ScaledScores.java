package org.gas4j.internal.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The score times a negative power of the information. */
final class ScaledScores implements Scores {
  /** Relative step for differences of the information: truncation and rounding both near 1e-9. */
  private static final double STEP = 1e-4;

  private final Structure structure;
  private final int[] block;
  private final LinkedScores linked;
  private final InformationPower power;
  private final double[] information;
  private final double[] shiftedInformation;

  /** The information where its derivatives were last taken, and those by element. */
  private final double[] differenced;

  private final double[][] slopes;
  private final DMatrixRMaj sensitivity;
  private final double[] full;
  private final double[] blockScore;
  private final double[] blockAdjoint;
  private final double[] blockResult;
  private final double[] base;
  private final double[] shifted;

  /** Two for each element, so that each kernel's cache keeps seeing the same static values. */
  private final List<LinkedScores> neighbours = new ArrayList<>();

  private double[] units = new double[0];

  ScaledScores(Structure structure) {
    this.structure = structure;
    block = structure.scaledBlock();
    linked = newLinked();
    power = new InformationPower(block.length, structure.terms().exponent() < 1);
    information = new double[block.length * block.length];
    shiftedInformation = new double[information.length];
    differenced = new double[information.length];
    slopes = new double[structure.size()][information.length];
    sensitivity = new DMatrixRMaj(block.length, block.length);
    blockScore = new double[block.length];
    blockAdjoint = new double[block.length];
    blockResult = new double[block.length];
    full = new double[structure.size()];
    base = new double[structure.size()];
    shifted = new double[structure.size()];
  }

  private LinkedScores newLinked() {
    return new LinkedScores(structure.family(), structure.links(), block, structure.moving());
  }

  @Override
  public void reset(double[] state) {
    linked.reset(state);
    System.arraycopy(state, 0, base, 0, base.length);
    units = new double[0];
    differenced[0] = Double.NaN;
  }

  @Override
  public double evaluate(double[] y, double[] state, double[] score) {
    double logDensity = linked.evaluate(y, state, full);
    if (!Double.isFinite(logDensity)) {
      return logDensity;
    }
    linked.information(state, information);
    boolean defined = power.set(information);
    for (int i = 0; i < block.length; i++) {
      blockScore[i] = defined ? full[block[i]] : Double.NaN;
    }
    power.times(blockScore, blockResult);
    for (int i = 0; i < block.length; i++) {
      score[block[i]] = blockResult[i];
    }
    return logDensity;
  }

  @Override
  public void pullBack(
      double[] y, double[] state, double weight, double[] adjoint, double[] gradient) {
    evaluate(y, state, shifted);
    for (int i = 0; i < block.length; i++) {
      blockAdjoint[i] = adjoint[block[i]];
    }
    power.times(blockAdjoint, blockResult);
    for (int i = 0; i < block.length; i++) {
      full[block[i]] = blockResult[i];
    }
    linked.pullBack(y, state, weight, full, gradient);

    if (units.length == 0) {
      placeNeighbours();
    }
    // An information that has not moved with the state, as for a log scale, keeps its derivatives.
    if (!Arrays.equals(information, differenced)) {
      difference(state);
    }
    power.sensitivity(blockAdjoint, blockScore, sensitivity);
    for (int j = 0; j < state.length; j++) {
      double change = 0;
      for (int entry = 0; entry < information.length; entry++) {
        change += sensitivity.data[entry] * slopes[j][entry];
      }
      gradient[j] += change;
    }
  }

  private void difference(double[] state) {
    System.arraycopy(information, 0, differenced, 0, differenced.length);
    System.arraycopy(state, 0, shifted, 0, shifted.length);
    for (int j = 0; j < state.length; j++) {
      double step = step(j, state[j]);
      shifted[j] = state[j] + step;
      neighbours.get(2 * j).information(shifted, slopes[j]);
      shifted[j] = state[j] - step;
      neighbours.get(2 * j + 1).information(shifted, shiftedInformation);
      shifted[j] = state[j];
      double factor = 0.5 / step;
      for (int entry = 0; entry < information.length; entry++) {
        slopes[j][entry] = factor * (slopes[j][entry] - shiftedInformation[entry]);
      }
    }
  }

  private double step(int element, double state) {
    return STEP * Math.min(units[element], structure.links().reach(element, state));
  }

  private void placeNeighbours() {
    int size = base.length;
    double[] whole = structure.information(base);
    units = new double[size];
    while (neighbours.size() < 2 * size) {
      neighbours.add(newLinked());
    }
    for (int j = 0; j < size; j++) {
      double unit = 1 / Math.sqrt(whole[j * size + j]);
      units[j] = Double.isFinite(unit) && unit > 0 ? unit : 1;
      for (int side = 0; side < 2; side++) {
        System.arraycopy(base, 0, shifted, 0, size);
        shifted[j] += (1 - 2 * side) * step(j, base[j]);
        neighbours.get(2 * j + side).reset(shifted);
      }
    }
  }
}
