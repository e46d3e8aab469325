package org.gas4j.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.ModelFile;
import org.gas4j.io.SavedModel;

/** The models of a command that estimates nothing: saved ones, or one from given coefficients. */
record KnownModels(List<SavedModel> all) {
  /** The entry of a model's provenance that says how the command made its series from the file. */
  static final String TRANSFORM = "transform";

  static KnownModels load(Subcommand command, Gas gas, Path file) {
    KnownModels models = new KnownModels(ModelFile.read(gas, file));
    for (SavedModel saved : models.all) {
      command.warn(
          saved.series(),
          saved.warnings().stream().map(warning -> "when it was fitted: " + warning).toList());
      command.doubtIf("false".equals(saved.provenance().get("converged")));
    }
    return models;
  }

  Law law() {
    return all.get(0).state().model().law();
  }

  List<String> regressors() {
    return all.stream()
        .flatMap(saved -> saved.state().model().regressorMeans().keySet().stream())
        .distinct()
        .toList();
  }

  /** Reads DATA, by default the columns that the models were fitted to. */
  List<Series> read(Subcommand command, DataOptions data) {
    List<String> fitted =
        all.stream().flatMap(saved -> saved.state().model().law().columns().stream()).toList();
    String before = all.get(0).provenance().getOrDefault(TRANSFORM, "none");
    if (data.transform == null && !before.equals("none")) {
      throw new InvalidInputException(
          "the model was fitted with --transform "
              + before
              + "; give that again for prices, or --transform none for returns");
    }
    return data.read(command, law(), regressors(), fitted);
  }

  /** Returns the model for a series: its own, or the only one. */
  SavedModel of(Series series) {
    Optional<SavedModel> own =
        all.stream().filter(saved -> saved.series().equals(series.name())).findFirst();
    if (own.isEmpty() && all.size() > 1) {
      throw new InvalidInputException(
          series.name()
              + ": there is no model for this series, only for "
              + String.join(", ", all.stream().map(SavedModel::series).toList()));
    }
    return own.orElse(all.get(0));
  }

  SavedModel single() {
    if (all.size() > 1) {
      throw new InvalidInputException(
          "the file holds " + all.size() + " models, and this needs one");
    }
    return all.get(0);
  }
}
