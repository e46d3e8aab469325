package org.gas4j.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gas4j.FilterState;
import org.gas4j.Filtered;
import org.gas4j.Gas;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.ModelFile;
import org.gas4j.io.PredictionsCsv;
import org.gas4j.io.SavedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Take new rows into a saved model without a refit.",
      "Rows that it has seen, by their times, are passed over."
    },
    footer = "%nExample:%n  gas update today.csv --model model.json --save model.json")
final class UpdateCommand extends TableCommand {
  @Mixin final DataOptions data = new DataOptions();
  @Mixin final InSampleOptions inSample = new InSampleOptions();

  @Option(names = "--model", required = true, paramLabel = "FILE", description = "The saved model.")
  Path model = Path.of("");

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Save the updated model, here or over the old one.")
  @Nullable Path saveFile;

  UpdateCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    KnownModels models = KnownModels.load(this, gas, model);
    List<Series> panel = models.read(this, data);
    if (panel.size() > 1 && models.all().size() == 1) {
      throw new InvalidInputException(
          "the model follows one series, "
              + models.single().series()
              + ", and DATA has "
              + panel.size()
              + "; choose one with --columns");
    }
    checkSeries(models, panel);
    Optional<Writer> save = outputs.open(saveFile);
    outputs.protect(model);
    Optional<PredictionsCsv> out = inSample.open(this, models.law(), panel);
    List<SeriesFilter> results =
        each(
            gas,
            panel,
            series -> new SeriesFilter(series.name(), models.of(series).state().update(series)));
    List<SavedModel> updated = new ArrayList<>(models.all());
    for (SeriesFilter result : results) {
      Series given =
          panel.stream()
              .filter(series -> series.name().equals(result.series()))
              .findFirst()
              .orElseThrow();
      SavedModel before = models.of(given);
      remark(given, before.state(), result.filtered());
      updated.set(updated.indexOf(before), before.withState(result.filtered().state()));
    }
    out.ifPresent(csv -> results.forEach(result -> csv.write(result.filtered().predictions())));
    save.ifPresent(writer -> Outputs.write(writer, ModelFile.toJson(updated)));
    outputs.commit();
    SeriesFilter.show(this, results);
  }

  /** A state belongs to one series, so another's rows would spoil it for good. */
  private void checkSeries(KnownModels models, List<Series> panel) {
    for (SavedModel saved : models.all()) {
      String name = saved.series();
      if (panel.stream().anyMatch(series -> series.name().equals(name))) {
        continue;
      }
      if (models.all().size() > 1) {
        warn(name, List.of("DATA has no rows for it, so its model stays as it was"));
      } else if (data.offers(name)) {
        throw new InvalidInputException(
            "the model follows the column "
                + name
                + ", and --columns chose "
                + panel.get(0).name());
      } else {
        note("took the column " + panel.get(0).name() + " for the model's " + name);
      }
    }
  }

  private void remark(Series given, FilterState before, Filtered after) {
    int seen = given.length() - after.data().length();
    String last = before.lastTime().orElse("");
    if (seen > 0) {
      note(
          given.name()
              + ": passed over "
              + seen
              + " of "
              + given.length()
              + " rows, since the model has seen those up to "
              + last);
    } else if (given.hasTimes() && last.isEmpty()) {
      warn(
          given.name(),
          List.of("the model knows no times, so all " + given.length() + " rows count as new"));
    } else if (!given.hasTimes()) {
      note(given.name() + ": the rows have no times, so all " + given.length() + " count as new");
    } else if (data.isTransformed() && !data.spentTime().filter(last::equals).isPresent()) {
      warn(
          given.name(),
          List.of(
              "the first price only serves as the base of a return; unless it is the last that the"
                  + " model has seen, one return is lost"));
    }
  }
}
