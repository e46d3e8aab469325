package org.gas4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Parameter;
import org.gas4j.report.internal.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the laws, describe one, or evaluate it at given parameters.",
    footer = "%nExample:%n  gas distributions std --parameters 0,1,6 --at=-2,0,2 --levels 0.01")
final class DistributionsCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "One law.")
  @Nullable String name;

  @Option(
      names = "--parameters",
      split = ",",
      paramLabel = "V",
      description = "The natural parameters to evaluate the law at.")
  double[] parameters = {};

  @Option(
      names = "--at",
      split = ",",
      paramLabel = "Y",
      description = "Points for the log density, cdf and score.")
  double[] points = {};

  @Mixin final LevelOptions levels = new LevelOptions();

  DistributionsCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    if (parameters.length + points.length + levels.levels.length > 0) {
      evaluate(gas);
    } else if (json) {
      (name == null ? gas.plugins().laws() : List.of(gas.law(name)))
          .forEach(law -> show(toJson(law)));
    } else {
      show(name == null ? listing(gas.plugins().laws()) : description(gas.law(name)));
    }
  }

  private void evaluate(Gas gas) {
    if (name == null || parameters.length == 0) {
      throw new InvalidInputException(
          "to evaluate a law, give its NAME and --parameters, as in 'gas distributions norm"
              + " --parameters 0,1 --at 2'");
    }
    LawValues values = new LawValues(gas.law(name).at(parameters), points, levels.values());
    if (json) {
      show(values.toJson());
    } else {
      show(values.toText());
    }
  }

  private static List<String> labels(Law law) {
    return law.parameters().stream().map(Parameter::label).toList();
  }

  private static List<String> varying(Law law) {
    return Spec.of(law.name()).varyingUnder(law);
  }

  private static String listing(List<Law> laws) {
    TextTable table =
        new TextTable(List.of("name", "description", "parameters (* varies by default)", "origin"));
    for (Law law : laws) {
      List<String> marked = new ArrayList<>(labels(law));
      marked.replaceAll(label -> varying(law).contains(label) ? label + "*" : label);
      table.row().text(law.name()).text(law.distribution().description());
      table.text(String.join(", ", marked)).text(law.origin());
    }
    return table.toString();
  }

  private static String description(Law law) {
    TextTable table = new TextTable(List.of("parameter", "meaning", "link", "by default"));
    for (Parameter parameter : law.parameters()) {
      table
          .row()
          .text(parameter.label())
          .text(parameter.meaning())
          .text(parameter.link().toString());
      table.text(varying(law).contains(parameter.label()) ? "varies" : "static");
    }
    return law.name()
        + ": "
        + law.distribution().description()
        + ", for "
        + law.distribution().support()
        + "\n"
        + table;
  }

  private static Map<String, Object> toJson(Law law) {
    Map<String, Object> object = Json.object("name", law.name());
    object.put("parameters", labels(law));
    object.put("meanings", law.parameters().stream().map(Parameter::meaning).toList());
    object.put("links", law.parameters().stream().map(each -> each.link().toString()).toList());
    object.put("varying", varying(law));
    object.put("description", law.distribution().description());
    object.put("support", law.distribution().support().toString());
    object.put("discrete", law.isDiscrete());
    object.put("multivariate", law.isMultivariate());
    object.put("origin", law.origin());
    return object;
  }
}
