package org.gas4j.cli;

import java.util.List;
import java.util.Map;
import org.gas4j.FitOptions;
import org.gas4j.Gas;
import org.gas4j.api.Optimizer;
import org.gas4j.report.internal.TextTable;
import picocli.CommandLine.Command;

@Command(description = "List the optimisers.", footer = "%nExample:%n  gas optimizers --json")
final class OptimizersCommand extends Subcommand {
  OptimizersCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    String usual = gas.optimizer(FitOptions.defaults()).name();
    TextTable table = new TextTable(List.of("name", "description"));
    for (Optimizer optimizer : gas.plugins().optimizers()) {
      boolean isDefault = optimizer.name().equals(usual);
      if (json) {
        Map<String, Object> object = Json.object("name", optimizer.name());
        object.put("description", optimizer.description());
        object.put("default", isDefault);
        show(object);
      } else {
        table.row().text(optimizer.name());
        table.text(optimizer.description() + (isDefault ? " (default)" : ""));
      }
    }
    if (!json) {
      show(table.toString());
    }
  }
}
