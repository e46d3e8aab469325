package org.gas4j.internal.estimate;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.filter.Structure.Block;
import org.gas4j.internal.filter.Structure.Effect;
import org.gas4j.internal.search.Covariance;
import org.gas4j.internal.search.Curvature;
import org.gas4j.internal.util.Rows;

/**
 * The natural size of each coefficient, from the information at a static state. To first order a
 * varying element is an ARMA(1,1) process with coefficients b and b − r, where the
 * <em>response</em> r is a times the slope of the scaled score; that process's information is a
 * good first Hessian.
 */
final class Units {
  private final Coordinates coordinates;
  private final Structure structure;
  private final Rows regressors;
  private final double[] means;
  private final int observations;
  private final DMatrixRMaj information;

  Units(GasProblem problem, double[] state) {
    coordinates = problem.coordinates;
    structure = coordinates.structure;
    regressors = problem.sample.x();
    means = problem.sample.regressorMeans();
    observations = problem.sample.y().observed();
    int size = structure.size();
    information = DMatrixRMaj.wrap(size, size, structure.information(state));
    for (int entry = 0; entry < size * size; entry++) {
      boolean diagonal = entry % (size + 1) == 0;
      if (!Double.isFinite(information.data[entry]) || (diagonal && information.data[entry] <= 0)) {
        information.data[entry] = diagonal ? 1 : 0;
      }
    }
  }

  /** Returns the response that a = 1 gives, on average over a block. */
  double slope(int block) {
    Block run = structure.blocks().get(block);
    double sum = 0;
    for (int v = run.from(); v < run.to(); v++) {
      int i = structure.varying()[v];
      sum += Math.pow(information.get(i, i), 1 - structure.terms().exponent());
    }
    return sum / (run.to() - run.from());
  }

  /** Returns a guess of the curvature at a point. */
  Curvature curvature(double[] point) {
    double[] coefficients = coordinates.dynamics(point).coefficients();
    DMatrixRMaj hessian = new DMatrixRMaj(coefficients.length, coefficients.length);
    double[] ridge = new double[coefficients.length];
    int blocks = structure.blocks().size();
    double[] response = new double[blocks];
    double[] persistence = new double[blocks];
    for (int k = 0; k < blocks; k++) {
      for (int lag = 0; lag < structure.scoreLags().length; lag++) {
        response[k] += Math.abs(coefficients[structure.a(k, lag)]) * slope(k);
      }
      for (int lag = 0; lag < structure.arLags().length; lag++) {
        persistence[k] += coefficients[structure.b(k, lag)];
      }
      persistence[k] = Math.max(-0.9, Math.min(0.9995, persistence[k]));
      response[k] = Math.min(response[k], 0.9 + persistence[k]);
      addDynamics(k, response[k], persistence[k], hessian, ridge);
    }
    addLevels(response, persistence, hessian, ridge);
    addEffects(persistence, hessian, ridge);
    return fold(point, hessian, ridge);
  }

  private void addDynamics(int k, double r, double b, DMatrixRMaj hessian, double[] ridge) {
    Block block = structure.blocks().get(k);
    double count = (double) observations * (block.to() - block.from());
    double slope = slope(k);
    double moving = 1 / (1 - (b - r) * (b - r));
    double cross = 1 / (1 - b * (b - r));
    for (int lag = 0; lag < structure.scoreLags().length; lag++) {
      for (int other = 0; other < structure.scoreLags().length; other++) {
        int distance = Math.abs(structure.scoreLags()[lag] - structure.scoreLags()[other]);
        hessian.set(
            structure.a(k, lag),
            structure.a(k, other),
            count * slope * slope * moving * Math.pow(b - r, distance));
      }
      ridge[structure.a(k, lag)] = slope * slope;
    }
    if (block.leveraged()) {
      hessian.set(structure.leverage(k), structure.leverage(k), count * slope * slope * moving);
      ridge[structure.leverage(k)] = slope * slope;
    }
    double byB = count * (1 / (1 - b * b) - 2 * cross + moving);
    for (int lag = 0; lag < structure.arLags().length; lag++) {
      // With the sum held, a further b acts only through the state's recent change.
      int index = structure.b(k, lag);
      hessian.set(index, index, index == coordinates.persistence(k) ? byB : byB * (1 - b * b));
      ridge[index] = 1;
    }
    if (structure.scoreLags().length == 1 && coordinates.persistence(k) >= 0) {
      double both = count * slope * (cross - moving);
      hessian.set(structure.a(k, 0), coordinates.persistence(k), both);
      hessian.set(coordinates.persistence(k), structure.a(k, 0), both);
    }
  }

  /**
   * The filter undoes most of an error in a level: in the long run (1 − B + A S I)⁻¹(1 − B) stays.
   */
  private void addLevels(
      double[] response, double[] persistence, DMatrixRMaj hessian, double[] ridge) {
    int size = structure.size();
    double[] root = new double[size];
    Arrays.setAll(root, i -> Math.sqrt(information.get(i, i)));
    DMatrixRMaj correlation = information.copy();
    CommonOps_DDRM.divideRows(root, correlation);
    CommonOps_DDRM.divideCols(correlation, root);
    DMatrixRMaj system = CommonOps_DDRM.identity(size);
    for (int i : structure.varying()) {
      int k = coordinates.blockOf(i);
      double gain = response[k] / (1 - persistence[k]);
      if (structure.terms().exponent() == 0) {
        gain *= information.get(i, i) / slope(k);
        for (int j = 0; j < size; j++) {
          system.add(i, j, gain * correlation.get(i, j));
        }
      } else {
        system.add(i, i, gain);
      }
    }
    DMatrixRMaj levels = correlation;
    if (structure.varying().length > 0 && CommonOps_DDRM.invert(system)) {
      levels = Covariance.transform(CommonOps_DDRM.transpose(system, null), correlation);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        hessian.set(i, j, observations * levels.get(i, j) * root[i] * root[j]);
      }
      int k = coordinates.blockOf(i);
      if (k >= 0) { // The level is also the filter's start, which the first rows tell about.
        double memory = persistence[k] - response[k];
        hessian.add(i, i, information.get(i, i) / (1 - memory * memory));
      }
      boolean hasUnits = ScalarLink.identity().equals(structure.links().scalar(i));
      ridge[i] = (hasUnits ? information.get(i, i) : 1) / 9;
    }
  }

  private void addEffects(double[] persistence, DMatrixRMaj hessian, double[] ridge) {
    List<Effect> effects = structure.effects();
    for (int e = 0; e < effects.size(); e++) {
      int i = effects.get(e).element();
      int k = coordinates.blockOf(i);
      double echo = k >= 0 && structure.terms().joint() ? 1 / (1 - Math.abs(persistence[k])) : 1;
      for (int other = 0; other < effects.size(); other++) {
        if (effects.get(other).element() == i) {
          double covariance = covariance(effects.get(e).column(), effects.get(other).column());
          hessian.set(
              structure.beta(e),
              structure.beta(other),
              observations * information.get(i, i) * echo * covariance);
          if (other == e) {
            ridge[structure.beta(e)] = ridge[i] * covariance;
          }
        }
      }
    }
  }

  private double covariance(int first, int second) {
    double sum = 0;
    for (int row = 0; row < regressors.length(); row++) {
      double product =
          (regressors.get(row, first) - means[first])
              * (regressors.get(row, second) - means[second]);
      sum += Double.isNaN(product) ? 0 : product;
    }
    return sum / regressors.length();
  }

  /** Carries a Hessian in the features over to the coordinates. */
  private Curvature fold(double[] point, DMatrixRMaj byFeature, double[] featureRidge) {
    DMatrixRMaj hessian = new DMatrixRMaj(point.length, point.length);
    double[] ridge = new double[point.length];
    double[] slopes = new double[point.length];
    Arrays.setAll(slopes, j -> coordinates.fold(j).slope(point[j]));
    for (int i = 0; i < point.length; i++) {
      int feature = coordinates.coefficient(i);
      for (int j = 0; j < point.length; j++) {
        hessian.set(
            i, j, byFeature.get(feature, coordinates.coefficient(j)) * slopes[i] * slopes[j]);
      }
      ridge[i] =
          switch (coordinates.fold(i)) {
            case NONE, LOGARITHM -> featureRidge[feature];
            case POSITIVE -> Math.sqrt(featureRidge[feature]);
            default -> 1;
          };
    }
    return Curvature.of(hessian, ridge);
  }
}
