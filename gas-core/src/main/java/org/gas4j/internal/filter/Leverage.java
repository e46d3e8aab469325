package org.gas4j.internal.filter;

import java.util.Arrays;
import java.util.List;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.law.Group;

/**
 * The leverage term sign(location − y) · (s − s⁰) of each varying scale, where s⁰ is the scaled
 * score of an observation at the location.
 */
final class Leverage {
  private final Structure structure;
  private final Scores scores;
  private final Group location;
  private final Group scale;
  private final double[] centre;
  private final double[] buffer;
  private final double[] adjointAtCentre;

  Leverage(Structure structure, Scores scores) {
    this.structure = structure;
    this.scores = scores;
    location = structure.family().lookup("location");
    scale = structure.family().lookup("scale");
    centre = new double[location.size()];
    buffer = new double[structure.size()];
    adjointAtCentre = new double[structure.size()];
  }

  static void check(Family family, List<Structure.Block> blocks) {
    boolean located =
        family
            .find("location")
            .filter(group -> group.size() == family.dimension())
            .filter(group -> group.parameter().link().equals(ScalarLink.identity()))
            .isPresent();
    if (!located
        || family.find("scale").filter(group -> group.size() == family.dimension()).isEmpty()
        || !family.distribution().support().contains(-0.5)) {
      throw new InvalidInputException(
          "leverage needs a law on the whole real line with a location and a scale, which "
              + family.name()
              + " is not");
    }
    if (blocks.stream().noneMatch(Structure.Block::leveraged)) {
      throw new InvalidInputException("leverage acts on the scale, so the scale must vary");
    }
  }

  private void locate(double[] state) {
    for (int i = 0; i < centre.length; i++) {
      centre[i] = structure.links().coordinate(location.from() + i, state[location.from() + i]);
    }
  }

  /** Writes the term for each varying element, given the scaled score of {@code y}. */
  void evaluate(double[] y, double[] state, double[] score, double[] terms) {
    locate(state);
    scores.evaluate(centre, state, buffer);
    int[] varying = structure.varying();
    for (int v = 0; v < varying.length; v++) {
      int i = varying[v] - scale.from();
      terms[v] =
          i >= 0 && i < centre.length
              ? Math.signum(centre[i] - y[i]) * (score[varying[v]] - buffer[varying[v]])
              : 0;
    }
  }

  /**
   * Pulls the terms' adjoints back.
   *
   * @param termAdjoint for each varying element
   * @param scoreAdjoint gains the part that goes through s
   * @return the part that goes through s⁰, as a gradient in the state, valid until the next call
   */
  double[] pullBack(double[] y, double[] state, double[] termAdjoint, double[] scoreAdjoint) {
    locate(state);
    int[] varying = structure.varying();
    for (int v = 0; v < varying.length; v++) {
      int i = varying[v] - scale.from();
      if (i >= 0 && i < centre.length) {
        double signed = Math.signum(centre[i] - y[i]) * termAdjoint[v];
        scoreAdjoint[varying[v]] += signed;
        adjointAtCentre[varying[v]] = -signed;
      }
    }
    scores.pullBack(centre, state, 0, adjointAtCentre, buffer);
    // The observation moves with the location, and a shift of both changes no score.
    Arrays.fill(buffer, location.from(), location.to(), 0);
    return buffer;
  }
}
