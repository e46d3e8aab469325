package org.gas4j.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.gas4j.Coefficients;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Model;
import org.gas4j.api.InvalidInputException;
import picocli.CommandLine.Option;

/** GIVEN: coefficients that are stated instead of estimated, one for each element of the state. */
final class GivenOptions {
  @Option(names = "--kappa", split = ",", paramLabel = "V", description = "The intercepts.")
  double[] kappa = {};

  @Option(
      names = "--target",
      split = ",",
      paramLabel = "V",
      description = "Instead of --kappa, the unconditional natural parameters.")
  double[] target = {};

  @Option(
      names = "--a",
      split = ",",
      paramLabel = "V",
      description = "The score's coefficients; 0 keeps a parameter static.")
  double[] a = {};

  @Option(names = "--b", split = ",", paramLabel = "V", description = "The persistences.")
  double[] b = {};

  /** Returns whether any of these options was given. */
  boolean isPresent() {
    return kappa.length + target.length + a.length + b.length > 0;
  }

  /** Returns the model for these columns. */
  Model model(Gas gas, ModelOptions options, List<String> columns) {
    if (kappa.length > 0 && target.length > 0) {
      throw new InvalidInputException("give --kappa or --target, not both");
    }
    Law law = options.law(gas).over(columns);
    if (a.length == 0 || b.length == 0 || kappa.length + target.length == 0) {
      throw new InvalidInputException(
          "the model needs --a, --b and one of --kappa or --target, each with a value for "
              + String.join(", ", law.parameterNames()));
    }
    Model model =
        gas.model(
            options.spec(),
            columns,
            target.length > 0
                ? Coefficients.ofTarget(target, a, b)
                : Coefficients.ofKappa(kappa, a, b));
    if (!options.varying.isEmpty()) {
      requireVarying(model, options.spec().varyingUnder(law));
    }
    return model;
  }

  /** Refuses a --vary that the coefficients would overrule in silence. */
  private static void requireVarying(Model model, List<String> allowed) {
    for (String element : model.spec().varyingUnder(model.law())) {
      if (!allowed.contains(element) && !allowed.contains(element.replaceFirst("\\[.*", ""))) {
        throw new InvalidInputException(
            "--vary leaves out "
                + element
                + ", whose --a is not 0; given coefficients need no --vary");
      }
    }
  }

  /** Returns the columns of a model without data: as many as the number of values calls for. */
  List<String> impliedColumns(Law law) {
    int dimension = law.columns().size();
    while (law.isMultivariate()
        && dimension < a.length
        && law.over(columns(dimension)).parameterNames().size() < a.length) {
      dimension++;
    }
    return columns(dimension);
  }

  /** Returns y, or y1, y2 and so on. */
  static List<String> columns(int dimension) {
    return dimension == 1
        ? List.of("y")
        : IntStream.rangeClosed(1, dimension).mapToObj(i -> "y" + i).toList();
  }
}
