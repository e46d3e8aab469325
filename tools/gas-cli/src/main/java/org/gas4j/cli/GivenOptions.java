package org.gas4j.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gas4j.Gas;
import org.gas4j.GivenCoefficients;
import org.gas4j.Law;
import org.gas4j.Model;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.cli.options.ModelOptions;
import org.gas4j.io.SavedModel;
import org.gas4j.io.internal.ResultsCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** GIVEN: a saved model, or coefficients that are stated, one for each element of the state. */
final class GivenOptions {
  /** Models with the data to run them over. */
  record Applied(KnownModels models, List<Series> panel) {}

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A saved model, in place of MODEL and coefficients.")
  @Nullable Path file;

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
    return file != null || hasCoefficients();
  }

  private boolean hasCoefficients() {
    return kappa.length + target.length + a.length + b.length > 0;
  }

  /** Reads the data and returns it with its models. */
  Applied apply(Subcommand command, Gas gas, ModelOptions options, DataOptions data) {
    if (file != null) {
      KnownModels models = models(command, gas, options, List.of());
      return new Applied(models, models.read(command, data));
    }
    List<Series> panel = data.read(command, options.law(gas), options.regressorColumns());
    return new Applied(
        given(gas, options, panel.get(0).columns(), regressorMeans(panel.get(0))), panel);
  }

  private static Map<String, Double> regressorMeans(Series data) {
    return data.regressors().stream()
        .collect(
            Collectors.toMap(
                name -> name,
                name ->
                    Arrays.stream(data.regressor(name))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0)));
  }

  private KnownModels given(
      Gas gas, ModelOptions options, List<String> columns, Map<String, Double> means) {
    return new KnownModels(List.of(SavedModel.of(model(gas, options, columns, means).start())));
  }

  /**
   * Returns the saved models, or the given one for these columns or, if none, for those implied.
   */
  KnownModels models(Subcommand command, Gas gas, ModelOptions options, List<String> columns) {
    if (file == null) {
      return given(
          gas, options, columns.isEmpty() ? impliedColumns(options.law(gas)) : columns, Map.of());
    }
    String other = options.firstOption().orElse(hasCoefficients() ? "coefficients" : "");
    if (!other.isEmpty()) {
      throw new InvalidInputException("--model holds the whole model, so it takes no " + other);
    }
    command.outputs.protect(file);
    return KnownModels.load(command, gas, file);
  }

  private Model model(
      Gas gas, ModelOptions options, List<String> columns, Map<String, Double> means) {
    if (kappa.length > 0 && target.length > 0) {
      throw new InvalidInputException("give --kappa or --target, not both");
    }
    Law law = options.law(gas).over(columns);
    if (a.length == 0 || b.length == 0 || kappa.length + target.length == 0) {
      throw new InvalidInputException(
          "the model needs --model FILE, or --a, --b and one of --kappa or --target, each with a"
              + " value for "
              + String.join(", ", law.parameterNames()));
    }
    Model model =
        gas.model(
            options.spec(),
            columns,
            (target.length > 0
                    ? GivenCoefficients.ofTarget(target, a, b)
                    : GivenCoefficients.ofKappa(kappa, a, b))
                .withRegressorMeans(means));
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
  private List<String> impliedColumns(Law law) {
    int dimension = law.columns().size();
    while (law.isMultivariate()
        && dimension < a.length
        && law.over(ResultsCsv.drawNames(dimension)).parameterNames().size() < a.length) {
      dimension++;
    }
    return ResultsCsv.drawNames(dimension);
  }
}
