package org.gas4j.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Coefficient;
import org.gas4j.Estimate;
import org.gas4j.Fit;
import org.gas4j.FitOptions;
import org.gas4j.Forecaster;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.StandardErrors;
import org.gas4j.io.PredictionsCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Estimate a model by maximum likelihood.",
    footer = "%nExample:%n  gas fit inflation.csv --dist std --vary location,scale")
final class FitCommand extends Subcommand {
  @Mixin final DataOptions data = new DataOptions();
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final DynamicsOptions dynamics = new DynamicsOptions();
  @Mixin final SearchOptions search = new SearchOptions();
  @Mixin final InSampleOptions inSample = new InSampleOptions();

  @Option(
      names = "--errors",
      paramLabel = "KIND",
      description = "Standard errors: hessian (default up to 100 coefficients) or none.")
  @Nullable String errors;

  @Option(names = "--diagnostics", description = "With --json, add the tests that the table shows.")
  boolean diagnose;

  FitCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    Forecaster fitter = dynamics.forecaster(gas, model, options());
    Law law = dynamics.law(gas, model);
    List<Series> panel = data.read(this, law);
    Optional<PredictionsCsv> out = inSample.open(this, law, panel);
    List<Estimate> fits = each(gas, panel, series -> fit(fitter, series));
    out.ifPresent(csv -> fits.forEach(fit -> csv.write(fit.predictions())));
    outputs.commit();
    for (Estimate fit : fits) {
      if (json) {
        Map<String, Object> object = toJson(fit);
        if (diagnose) {
          object.put("diagnostics", new Diagnostics(fit.predictions(), seed).toJson());
        }
        show(object);
      } else {
        show(
            withoutWarnings(fit.summary())
                + "\n"
                + new Diagnostics(fit.predictions(), seed).table());
      }
      warn(fit.data().name(), fit.warnings());
      doubtIf(!fit.converged());
    }
  }

  private FitOptions options() {
    if (errors == null) {
      return search.options();
    }
    boolean none = Choices.require("--errors", errors, "hessian", "none").equals("none");
    return search.options().errors(none ? StandardErrors.NONE : StandardErrors.HESSIAN);
  }

  private static Estimate fit(Forecaster fitter, Series series) {
    Estimate fit = (Estimate) fitter.train(series, null);
    // Standard errors are computed on first use, which should be on this thread.
    fit.coefficients();
    return fit;
  }

  /** A summary ends with its warnings, which the command sends to standard error. */
  private static String withoutWarnings(String summary) {
    int start = summary.indexOf("\nwarning: ");
    return start < 0 ? summary : summary.substring(0, start);
  }

  private static Map<String, Object> toJson(Estimate fit) {
    Map<String, Object> object = Json.series(fit.data().name(), fit.law());
    object.put("observations", fit.observations());
    object.put("converged", fit.converged());
    object.put("logLikelihood", fit.logLikelihood());
    object.put("aic", fit.aic());
    object.put("bic", fit.bic());
    object.put("coefficients", fit.coefficients().stream().map(FitCommand::toJson).toList());
    object.put("unconditional", fit.unconditional());
    object.put("next", Json.parameters(fit.nextParameters(), fit.law()));
    object.put("warnings", fit.warnings());
    if (fit instanceof Fit scoreDriven) {
      object.put("optimizer", scoreDriven.optimizer());
      object.put("iterations", scoreDriven.iterations());
    }
    return object;
  }

  private static Map<String, Object> toJson(Coefficient coefficient) {
    Map<String, Object> object = Json.object("name", coefficient.name());
    object.put("estimate", coefficient.estimate());
    object.put("standardError", coefficient.standardError());
    object.put("t", coefficient.t());
    object.put("p", coefficient.p());
    if (!coefficient.note().isEmpty()) {
      object.put("note", coefficient.note());
    }
    return object;
  }
}
