package org.gas4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Filtered;
import org.gas4j.Gas;
import org.gas4j.Model;
import org.gas4j.Series;
import org.gas4j.io.PredictionsCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Run given coefficients over data.",
    footer =
        "%nExample:%n  gas filter returns.csv --dist std --target 0,1,6 --a 0,0.1,0 --b 0,0.98,0")
final class FilterCommand extends Subcommand {
  private record Result(String series, Filtered filtered) {}

  @Mixin final DataOptions data = new DataOptions();
  @Mixin final ModelOptions options = new ModelOptions();
  @Mixin final GivenOptions given = new GivenOptions();
  @Mixin final InSampleOptions inSample = new InSampleOptions();

  FilterCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    List<Series> panel = data.read(this, options.law(gas));
    Model model = given.model(gas, options, panel.get(0).columns());
    Optional<PredictionsCsv> out = inSample.open(this, model.law(), panel);
    List<Result> results =
        each(gas, panel, series -> new Result(series.name(), model.filter(series)));
    out.ifPresent(csv -> results.forEach(result -> csv.write(result.filtered().predictions())));
    outputs.commit();
    List<String> header = new ArrayList<>(List.of("series", "log-likelihood"));
    boolean wide = !model.law().isMultivariate();
    model.law().parameterNames().stream()
        .filter(name -> wide)
        .forEach(name -> header.add("next " + name));
    TextTable table = new TextTable(header);
    TextTable tall = new TextTable(List.of("parameter", "next"));
    for (Result result : results) {
      Filtered filtered = result.filtered();
      Map<String, Double> next = Json.parameters(filtered.state().nextParameters(), model.law());
      if (json) {
        Map<String, Object> object = Json.series(result.series(), model.law());
        object.put("logLikelihood", filtered.logLikelihood());
        object.put("next", next);
        object.put("warnings", filtered.warnings());
        show(object);
      } else {
        table.row().text(result.series());
        table.figure(String.format(Locale.ROOT, "%.4f", filtered.logLikelihood()));
        next.forEach((name, value) -> (wide ? table : tall.row().text(name)).numbers(value));
      }
    }
    if (!json) {
      show(wide ? table.toString() : table + "\n" + tall);
    }
    results.forEach(result -> warn(result.series(), result.filtered().warnings()));
  }
}
