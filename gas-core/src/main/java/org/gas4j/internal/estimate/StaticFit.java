package org.gas4j.internal.estimate;

import java.util.Arrays;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.search.Climber;
import org.gas4j.internal.search.Peak;
import org.gas4j.internal.util.Text;

/** The fit of a model without its dynamics, from which the search for them starts. */
final class StaticFit {
  final double[] level;
  final double[] effects;
  final double logLikelihood;

  StaticFit(Structure dynamic, double[] dynamicFixed, Sample sample, Climber climber) {
    Structure structure = new Structure(dynamic.family(), dynamic.terms().toStatic());
    double[] fixed = new double[structure.names().size()];
    Arrays.fill(fixed, Double.NaN);
    for (int i = 0; i < structure.size(); i++) {
      if (Arrays.binarySearch(dynamic.varying(), i) < 0) {
        fixed[i] = dynamicFixed[i];
      }
    }
    for (int e = 0; !dynamic.terms().joint() && e < structure.effects().size(); e++) {
      fixed[structure.beta(e)] = dynamicFixed[dynamic.beta(e)];
    }
    Coordinates coordinates = new Coordinates(structure, fixed, sample.regressorMeans());
    GasProblem problem = new GasProblem(coordinates, sample);
    double[] start = coordinates.start(Arrays.copyOf(roughState(structure, sample), fixed.length));
    Dynamics rough = coordinates.dynamics(start);
    Peak peak = climber.warm(problem, start, new Units(problem, rough.level()).curvature(start));
    if (!Double.isFinite(peak.logLikelihood())) {
      throw breakdown(rough, sample);
    }
    Dynamics found = coordinates.dynamics(peak.point());
    level = found.level();
    effects = Arrays.copyOfRange(found.coefficients(), structure.size(), fixed.length);
    logLikelihood = peak.logLikelihood();
  }

  private static double[] roughState(Structure structure, Sample sample) {
    double[] natural = structure.family().start(sample.y());
    for (int i = 0; i < natural.length; i++) {
      ScalarLink link = structure.links().scalar(i);
      if (link != null && !(natural[i] > link.lower() && natural[i] < link.upper())) {
        natural[i] = link.map(0);
      }
    }
    return structure.links().unmap(natural);
  }

  /** Finds the row at which the likelihood of the start fails. */
  private static InvalidInputException breakdown(Dynamics start, Sample sample) {
    Family family = start.structure().family();
    Recursion recursion = new Recursion(start);
    double[] y = new double[family.dimension()];
    String what = sample.name() + ": the law " + family.name() + " gives no finite score";
    for (int row = 0; row < sample.length(); row++) {
      recursion.predict(sample.x().row(row));
      double logDensity = sample.y().read(row, y) ? recursion.observe(y) : 0;
      if (!Double.isFinite(logDensity)) {
        what =
            sample.place(row)
                + ": the law "
                + family.name()
                + " gives the log density "
                + logDensity
                + " for "
                + sample.values(row);
        break;
      }
    }
    return new InvalidInputException(
        what
            + " at the start values "
            + Text.list(
                Arrays.stream(recursion.parameters()).mapToObj(v -> Text.rounded(v, 6)).toList())
            + family.violation(recursion.parameters()).map(rule -> " (" + rule + ")").orElse("")
            + "; it must be finite");
  }
}
