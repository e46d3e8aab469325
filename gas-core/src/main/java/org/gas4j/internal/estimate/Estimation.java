package org.gas4j.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Likelihood;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.search.Peak;
import org.gas4j.internal.util.Text;

/** The outcome of a search, with what a user should know about it. */
public final class Estimation {
  /** Log-likelihoods closer than this are the same peak. */
  private static final double TIE = 1e-3;

  /** Dynamics that gain less than this often have several peaks. */
  private static final double WEAK = 15;

  /** White noise gains less than this in about 49 of 50 samples, once b is chosen to suit it. */
  private static final double CHANCE = 4.5;

  final Coordinates coordinates;
  final Sample sample;
  final Peak peak;

  /** What the dynamics add to the static log-likelihood, for each varying group; NaN if unknown. */
  private final double gain;

  private final Dynamics dynamics;
  private final double growthRate;

  /** The highest log-likelihood that any start led to. */
  private final double rival;

  Estimation(GasProblem problem, Peak peak) {
    this(
        problem.coordinates,
        problem.sample,
        peak,
        Double.isFinite(peak.logLikelihood()) ? problem.growthRate(peak.point()) : Double.NaN,
        Double.NaN,
        Double.NaN);
  }

  private Estimation(
      Coordinates coordinates,
      Sample sample,
      Peak peak,
      double growthRate,
      double gain,
      double rival) {
    this.rival = rival;
    this.coordinates = coordinates;
    this.sample = sample;
    this.peak = peak;
    this.growthRate = growthRate;
    this.gain = gain;
    dynamics = coordinates.dynamics(peak.point());
  }

  Estimation chosen(double dynamicGain, double highest) {
    return new Estimation(coordinates, sample, peak, growthRate, dynamicGain, highest);
  }

  /** Returns whether the dynamics add so little that the likelihood may have rival peaks. */
  boolean isWeak() {
    return gain < WEAK;
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public double logLikelihood() {
    return peak.logLikelihood();
  }

  public boolean converged() {
    return peak.converged();
  }

  public int iterations() {
    return peak.iterations();
  }

  public int freeCoefficients() {
    return coordinates.size();
  }

  public boolean isFixed(int coefficient) {
    return !coordinates.isFree(coefficient);
  }

  public double growthRate() {
    return growthRate;
  }

  /** Returns whether this is a maximum whose filter forgets its start. */
  boolean isSound() {
    return converged() && growthRate < 0;
  }

  /** Returns whether it is sound and inside all bounds. */
  boolean isClear() {
    return isSound() && peak.onBound().isEmpty();
  }

  boolean hasBoundedDynamics() {
    return peak.onBound().stream()
        .anyMatch(j -> coordinates.coefficient(j) >= coordinates.structure.size());
  }

  /** A filter that forgets its start comes first, however high a false peak may be. */
  boolean beats(Estimation other) {
    if ((growthRate < 0) != (other.growthRate < 0)) {
      return growthRate < 0;
    }
    if (peak.isErratic() != other.peak.isErratic()) {
      return other.peak.isErratic();
    }
    double lead = logLikelihood() - other.logLikelihood();
    if (converged() != other.converged()) {
      // A search that got clearly higher shows the other's maximum to be a minor one.
      return converged() ? lead > -1 : lead >= 1;
    }
    return lead > TIE || !Double.isFinite(other.logLikelihood());
  }

  /**
   * Returns the coordinates that have no standard error by their position, each with the reason.
   */
  Map<Integer, String> held() {
    Structure structure = coordinates.structure;
    Map<Integer, String> held = new TreeMap<>();
    peak.onBound()
        .forEach(j -> held.put(j, "on its bound: " + describe(coordinates.coefficient(j))));
    for (int k = 0; k < structure.blocks().size(); k++) {
      if (isIdle(k)) {
        String reason =
            "not identified, because " + structure.blocks().get(k).name() + " is static";
        for (int j = 0; j < coordinates.size(); j++) {
          int position = coordinates.coefficient(j) - structure.b(k, 0);
          if (position >= 0 && position < structure.arLags().length) {
            held.put(j, reason);
          }
        }
      }
    }
    return held;
  }

  /** Returns whether nothing drives a block, so that its b has no effect. */
  private boolean isIdle(int block) {
    Structure structure = coordinates.structure;
    boolean regressed =
        structure.terms().joint()
            && structure.effects().stream()
                .anyMatch(e -> coordinates.blockOf(e.element()) == block);
    return !regressed
        && !structure.blocks().get(block).leveraged()
        && IntStream.range(0, structure.scoreLags().length)
            .map(lag -> structure.a(block, lag))
            .allMatch(
                a ->
                    dynamics.coefficients()[a] == 0
                        || peak.onBound().stream().anyMatch(j -> coordinates.coefficient(j) == a));
  }

  private String describe(int coefficient) {
    Structure structure = coordinates.structure;
    if (coefficient < structure.size()) {
      double natural = structure.links().map(dynamics.level())[coefficient];
      return structure.family().names().get(coefficient) + " is " + Text.rounded(natural, 4);
    }
    if (coefficient < structure.b(0, 0)) {
      return "the score has no effect";
    }
    return coordinates.features(peak.point())[coefficient] > 0
        ? "shocks never die out"
        : "the parameter flips at every step";
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(peak.warnings());
    List<String> names = coordinates.structure.names();
    held()
        .forEach(
            (j, reason) -> warnings.add(names.get(coordinates.coefficient(j)) + " is " + reason));
    boolean estimated =
        IntStream.range(0, coordinates.structure.blocks().size())
            .anyMatch(k -> coordinates.persistence(k) >= 0 && !isIdle(k));
    if (converged() && estimated && gain >= 0 && gain < CHANCE) {
      warnings.add(
          "the dynamics fit little better than a static model would by chance; if a is 0, b is not"
              + " identified, so do not rely on b or on these t values");
    }
    if (sample.y().observed() * (long) sample.y().width() < 10L * coordinates.size()) {
      warnings.add(
          "with "
              + sample.y().observed()
              + " rows for "
              + coordinates.size()
              + " coefficients, the estimates and their standard errors are rough");
    }
    if (rival > logLikelihood() + 1) {
      warnings.add(
          "the likelihood is rugged: another start led up to "
              + Text.rounded(rival, 6)
              + ", but to a point where the filter is erratic, which was passed over");
    }
    warnings.addAll(Likelihood.invertibilityWarning(growthRate));
    return warnings;
  }
}
