package org.gas4j.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gas4j.Estimate;
import org.gas4j.Fit;
import org.gas4j.FitOptions;
import org.gas4j.Forecaster;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.StandardErrors;
import org.gas4j.api.InvalidInputException;
import org.gas4j.cli.options.Choices;
import org.gas4j.cli.options.ModelOptions;
import org.gas4j.cli.options.SearchOptions;
import org.gas4j.io.ModelFile;
import org.gas4j.io.PredictionsCsv;
import org.gas4j.io.SavedModel;
import org.gas4j.report.internal.DiagnosticTests;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Estimate a model by maximum likelihood.",
    footer = "%nExample:%n  gas fit inflation.csv --dist std --vary location,scale")
final class FitCommand extends TableCommand {
  private static final int BAND_DRAWS = 1000;

  @Mixin final DataOptions data = new DataOptions();
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final DynamicsOptions dynamics = new DynamicsOptions();
  @Mixin final SearchOptions search = new SearchOptions();
  @Mixin final InSampleOptions inSample = new InSampleOptions();

  @Option(
      names = "--errors",
      paramLabel = "KIND",
      description = "Standard errors: hessian (default up to 100 coefficients), sandwich or none.")
  @Nullable String errors;

  @Option(names = "--diagnostics", description = "With --json, add the tests that the table shows.")
  boolean diagnose;

  @Option(
      names = "--bands",
      paramLabel = "LEVEL",
      description = "Add confidence bands of the parameters to --out and --report, as with 0.95.")
  @Nullable Double bandLevel;

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description = "Add errors and intervals from N simulated refits.")
  @Nullable Integer replications;

  @Option(names = "--save", paramLabel = "FILE", description = "Save the model as JSON.")
  @Nullable Path saveFile;

  @Mixin final ReportOptions report = new ReportOptions();

  FitCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    if (!dynamics.isScoreDriven()
        && (saveFile != null || bandLevel != null || replications != null)) {
      throw new InvalidInputException(
          "--save, --bands and --bootstrap are for --dynamics gas, got " + dynamics.dynamics);
    }
    if (bandLevel != null && inSample.file == null && report.file == null) {
      throw new InvalidInputException(
          "--bands adds columns to the file of --out and bands to --report, so give one of those"
              + " too");
    }
    if (bandLevel != null && !(bandLevel > 0 && bandLevel < 1)) {
      throw new InvalidInputException("--bands takes a level such as 0.95, got " + bandLevel);
    }
    Forecaster fitter = dynamics.forecaster(gas, model, options());
    Law law = dynamics.law(gas, model);
    List<Series> panel = data.read(this, law, model.regressorColumns());
    Optional<PredictionsCsv> out = inSample.open(this, law, panel);
    Optional<Writer> save = outputs.open(saveFile);
    Optional<ReportOptions.Draft> page =
        report
            .open(this, "fit", data.file)
            .map(draft -> draft.risk(inSample.levels.values(), inSample.portfolio.weights));

    List<SeriesFit> results = each(gas, panel, series -> fit(gas, fitter, series));
    out.ifPresent(
        csv ->
            results.forEach(
                result ->
                    csv.write(result.fit().predictions(), result.bandColumns(bandLevel != null))));
    save.ifPresent(
        writer ->
            Outputs.write(writer, ModelFile.toJson(results.stream().map(this::saved).toList())));
    page.ifPresent(
        draft ->
            draft.write(
                results, (whole, one) -> whole.withFit(one.fit(), one.bands(), one.bootstrap())));
    outputs.commit();
    for (SeriesFit result : results) {
      if (json) {
        show(result.toJson());
      } else {
        show(result.toText());
      }
      warn(result.fit().data().name(), result.warnings());
      doubtIf(!result.fit().converged());
    }
  }

  private FitOptions options() {
    if (errors == null) {
      return search.options();
    }
    Choices.require("--errors", errors, "hessian", "sandwich", "none");
    return search.options().errors(StandardErrors.valueOf(errors.toUpperCase(Locale.ROOT)));
  }

  private SeriesFit fit(Gas gas, Forecaster fitter, Series series) {
    Estimate fit = (Estimate) fitter.train(series, null);
    // Standard errors are computed on first use, which should be on this thread.
    fit.coefficients();
    return new SeriesFit(
        fit,
        json && !diagnose ? null : new DiagnosticTests(fit.predictions(), seed),
        bandLevel == null || !fit.converged()
            ? null
            : ((Fit) fit).bands(bandLevel, BAND_DRAWS, seed),
        replications == null ? null : gas.bootstrap((Fit) fit, replications, seed));
  }

  private SavedModel saved(SeriesFit result) {
    SavedModel saved = SavedModel.of((Fit) result.fit());
    return data.transform == null
        ? saved
        : saved.withProvenance(KnownModels.TRANSFORM, data.transform);
  }
}
