package org.gas4j.cli;

import java.util.List;
import java.util.Map;
import org.gas4j.Law;
import org.gas4j.Plugins;
import org.gas4j.api.Optimizer;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The script that completes commands, options and their words in bash and zsh. */
final class Completion {
  private Completion() {}

  static String script(CommandLine parser, Plugins plugins) {
    Map<String, List<String>> words =
        Map.of(
            "--dist", plugins.laws().stream().map(Law::name).toList(),
            "--optimizer", plugins.optimizers().stream().map(Optimizer::name).toList(),
            "--scaling", List.of("identity", "inv-sqrt", "inv"),
            "--information", List.of("varying", "full"),
            "--regression", List.of("separate", "joint"),
            "--dynamics", List.of("gas", "garch", "dcc"),
            "--window", List.of("moving", "recursive"),
            "--errors", List.of("hessian", "sandwich", "none"),
            "--criterion", List.of("aic", "bic"),
            "--transform", List.of("log-return"));
    for (CommandLine command : parser.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      for (OptionSpec option : List.copyOf(spec.options())) {
        List<String> candidates = words.get(option.longestName());
        if (candidates != null) {
          // The script names each list after its label, so the labels must differ.
          OptionSpec.Builder copy = option.toBuilder().paramLabel(option.longestName());
          spec.remove(option).addOption(copy.completionCandidates(candidates).build());
        }
      }
    }
    return AutoComplete.bash("gas", parser);
  }
}
