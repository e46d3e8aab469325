package org.gas4j.cli;

import java.util.List;
import java.util.Optional;
import org.gas4j.Gas;
import org.gas4j.cli.options.ModelOptions;
import org.gas4j.io.PredictionsCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Run a saved model or given coefficients over data, from its start.",
    footer =
        "%nExample:%n  gas filter returns.csv --dist std --target 0,1,6 --a 0,0.1,0 --b 0,0.98,0")
final class FilterCommand extends TableCommand {
  @Mixin final DataOptions data = new DataOptions();
  @Mixin final ModelOptions options = new ModelOptions();
  @Mixin final GivenOptions given = new GivenOptions();
  @Mixin final InSampleOptions inSample = new InSampleOptions();

  @Mixin final ReportOptions report = new ReportOptions();

  FilterCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    GivenOptions.Applied applied = given.apply(this, gas, options, data);
    KnownModels models = applied.models();
    Optional<PredictionsCsv> out = inSample.open(this, models.law(), applied.panel());
    Optional<ReportOptions.Draft> page =
        report
            .open(this, "filter", data.file)
            .map(draft -> draft.risk(inSample.levels.values(), inSample.portfolio.weights));
    List<SeriesFilter> results =
        each(
            gas,
            applied.panel(),
            series ->
                new SeriesFilter(series.name(), models.of(series).state().model().filter(series)));
    out.ifPresent(csv -> results.forEach(result -> csv.write(result.filtered().predictions())));
    page.ifPresent(draft -> draft.write(results, (whole, one) -> whole.withFilter(one.filtered())));
    outputs.commit();
    SeriesFilter.show(this, results);
  }
}
