package org.gas4j.bench;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gas4j.Gas;
import org.gas4j.GivenCoefficients;
import org.gas4j.Law;
import org.gas4j.Model;
import org.gas4j.Scaling;
import org.gas4j.Spec;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.filter.Terms;
import org.gas4j.internal.law.Family;

/** The simulation study: does a fit find the maximum, and do its intervals cover? */
final class Study {
  /** The share of a surprise that the next parameter takes up, and the persistence. */
  private static final double RESPONSE = 0.08;

  private static final double PERSISTENCE = 0.95;

  private static final Map<String, double[]> LEVELS =
      Map.ofEntries(
          level("ald", 0, 1, 0.8),
          level("ast", 0, 2, 0.45, 5, 7),
          level("ast1", 0, 2, 0.45, 6),
          level("ber", 0.4),
          level("beta", 8, 5),
          level("burr", 1, 3, 1.5),
          level("dirichlet", 4, 10, 6),
          level("exp", 1.5),
          level("gamma", 1, 3),
          level("ged", 0, 1, 1.5),
          level("gengamma", 1, 1.5, 1.3),
          level("lognorm", 0, 0.5),
          level("mvnorm", 0, 0, 1, 2, 0.4),
          level("mvt", 0, 0, 1, 2, 0.4, 7),
          level("negbin", 6, 0.3),
          level("norm", 0, 1),
          level("poi", 6),
          level("sged", 0, 1, 0.85, 1.5),
          level("skellam", 0.3, 6),
          level("snorm", 0, 1, 0.85),
          level("sstd", 0, 1, 0.85, 6),
          level("std", 0, 1, 6),
          level("weibull", 1, 1.5),
          level("zinegbin", 6, 0.3, 0.2),
          level("zipoi", 6, 0.2));

  private final Gas gas;

  Study(Gas gas) {
    this.gas = gas;
  }

  private static Map.Entry<String, double[]> level(String law, double... parameters) {
    return Map.entry(law, parameters);
  }

  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (Scaling scaling : Scaling.values()) {
      for (Law law : gas.plugins().laws()) {
        cells.add(cell("`" + law.name() + "`", Spec.of(law.name()).scaling(scaling), Map.of()));
      }
      Spec std = Spec.of("std").scaling(scaling);
      Spec regressed = std.regressors("location", "x").regressors("scale", "x");
      Map<String, Double> betas = Map.of("beta.location[x]", 0.5, "beta.scale[x]", 0.3);
      cells.add(cell("`std`, location and scale", std.varying("location", "scale"), Map.of()));
      cells.add(cell("`std`, separate regressors", regressed, betas));
      cells.add(cell("`std`, joint regressors", regressed.jointRegression(true), betas));
      cells.add(cell("`std`, score lags 1 and 3", std.scoreLags(1, 3), Map.of("a.scale.3", 0.1)));
      cells.add(
          cell(
              "`std`, autoregressive lags 1 and 12",
              std.arLags(1, 12),
              Map.of("a.scale", 0.3, "b.scale", 0.6, "b.scale.12", 0.3)));
      cells.add(cell("`std`, leverage", std.leverage(true), Map.of("leverage.scale", 0.08)));
      cells.add(cell("`std`, fixed shape", std.fix("shape", 6), Map.of()));
      cells.add(
          cell(
              "`mvt`, scales and correlation",
              Spec.of("mvt").scaling(scaling).varying("scale", "correlation"),
              Map.of()));
    }
    return cells;
  }

  /** Sets each a by the information, so that every law and scaling has dynamics of one strength. */
  private Cell cell(String name, Spec spec, Map<String, Double> further) {
    double[] level =
        Objects.requireNonNull(
            LEVELS.get(spec.distribution()),
            "the study has no parameters for " + spec.distribution());
    Law law = gas.law(spec.distribution());
    List<String> columns =
        law.name().equals("dirichlet") ? List.of("y1", "y2", "y3") : law.columns();
    Family family = new Family(law.distribution(), columns);
    Structure structure =
        new Structure(
            family,
            new Terms(
                spec.varyingUnder(law),
                Map.of(),
                0,
                false,
                false,
                List.of(1),
                List.of(1),
                Map.of(),
                false,
                false));
    double[] information = structure.information(structure.links().unmap(level));
    double power =
        spec.scaling() == Scaling.IDENTITY ? 1 : spec.scaling() == Scaling.INVERSE ? 0 : 0.5;
    double[] a = new double[level.length];
    double[] b = new double[level.length];
    for (int i : structure.varying()) {
      int first = family.groupOf(i).from();
      double mean =
          Arrays.stream(structure.varying())
              .filter(j -> family.groupOf(j).from() == first)
              .mapToDouble(j -> information[j * (level.length + 1)])
              .average()
              .orElseThrow();
      // Angles pushed as hard as scales now and then reach a correlation of one, and the model
      // ends.
      a[i] =
          (family.groupOf(i).label().equals("correlation") ? RESPONSE / 3 : RESPONSE)
              / Math.pow(mean, power);
      b[i] = PERSISTENCE;
    }
    GivenCoefficients coefficients = GivenCoefficients.ofTarget(level, a, b);
    for (Map.Entry<String, Double> entry : further.entrySet()) {
      coefficients = coefficients.with(entry.getKey(), entry.getValue());
    }
    Model truth = gas.model(spec, columns, coefficients);
    return new Cell(name + " " + spec.scaling().label(), truth, spec);
  }

  /**
   * Prints a row for each model, with a column for each scaling, of the cells whose names match.
   */
  void print(PrintStream out, int replications, String pattern) {
    List<Cell> cells = cells();
    int rows = cells.size() / Scaling.values().length;
    int silent = 0;
    out.println("| model | `identity` | `inv-sqrt` | `inv` |\n| --- | --- | --- | --- |");
    for (int row = 0; row < rows; row++) {
      String model = cells.get(row).name().replaceFirst(" \\S+$", "");
      if (model.matches(".*(" + pattern + ").*")) {
        StringBuilder line = new StringBuilder("| " + model + " |");
        for (int index = row; index < cells.size(); index += rows) {
          Cell.Result result = cells.get(index).run(gas, replications);
          silent += result.silent();
          line.append(' ').append(format(result)).append(" |");
        }
        out.println(line);
      }
    }
    out.println("\nFits below the true coefficients' likelihood without a warning: " + silent);
  }

  private static String format(Cell.Result result) {
    String text =
        String.format(
            Locale.ROOT,
            "%.1f, %.1f",
            100.0 * result.reached() / result.replications(),
            100.0 * result.covered() / result.replications());
    return result.isInside() ? text : "**" + text + "** (`" + result.leastCovered() + "`)";
  }
}
