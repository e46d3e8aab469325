package org.gas4j.cli;

import java.util.List;
import java.util.Map;
import org.gas4j.Fit;
import org.gas4j.Gas;
import org.gas4j.Ranking;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.cli.options.Choices;
import org.gas4j.cli.options.ModelOptions;
import org.gas4j.cli.options.SearchOptions;
import org.gas4j.report.internal.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Fit several models and rank them.",
      "--dist takes a list of laws, and each --vary is one set of varying parameters to try."
    },
    footer =
        "%nExample:%n  gas select returns.csv --dist norm,std,sstd --vary scale --vary"
            + " location,scale")
final class SelectCommand extends TableCommand {
  private record Result(String series, List<Fit> ranked, List<String> failures) {}

  @Mixin final DataOptions data = new DataOptions();
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final SearchOptions search = new SearchOptions();

  @Option(names = "--criterion", paramLabel = "NAME", description = "Rank by aic (default) or bic.")
  String criterion = "aic";

  SelectCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    Choices.require("--criterion", criterion, "aic", "bic");
    List<Spec> candidates = model.candidates();
    if (model.distribution == null || candidates.isEmpty()) {
      throw new InvalidInputException("select needs the laws to try, as in --dist norm,std,sstd");
    }
    List<Series> panel =
        data.read(this, gas.law(candidates.get(0).distribution()), model.regressorColumns());
    for (Result result : each(gas, panel, series -> rank(gas, candidates, series))) {
      if (json) {
        show(toJson(result));
      } else {
        show(result.series() + ": best first, by " + criterion + "\n" + table(result.ranked()));
      }
      warn(
          result.series(),
          result.failures().stream().map(failure -> "left out " + failure).toList());
      for (Fit fit : result.ranked()) {
        warn(
            result.series(),
            fit.warnings().stream().map(warning -> fit.description() + ": " + warning).toList());
        doubtIf(!fit.converged());
      }
    }
  }

  private Result rank(Gas gas, List<Spec> candidates, Series series) {
    Ranking ranking = gas.select(candidates, series, search.options());
    return new Result(
        series.name(),
        criterion.equals("aic") ? ranking.byAic() : ranking.byBic(),
        ranking.failures());
  }

  private static List<String> varying(Fit fit) {
    return fit.model().spec().varyingUnder(fit.law());
  }

  private static TextTable table(List<Fit> ranked) {
    TextTable table =
        new TextTable(
            List.of("rank", "law", "varying", "coefficients", "log-likelihood", "AIC", "BIC", ""));
    for (int i = 0; i < ranked.size(); i++) {
      Fit fit = ranked.get(i);
      table
          .row()
          .count(i + 1)
          .text(fit.law().name())
          .text(varying(fit).isEmpty() ? "none" : String.join(",", varying(fit)));
      table
          .count(fit.freeCoefficients())
          .fixed(3, fit.logLikelihood())
          .fixed(2, fit.aic())
          .fixed(2, fit.bic());
      table.text(!fit.converged() ? "not converged" : fit.growthRate() < 0 ? "" : "not invertible");
    }
    return table;
  }

  private Map<String, Object> toJson(Result result) {
    Map<String, Object> object = Json.object("series", result.series());
    object.put("criterion", criterion);
    object.put("candidates", result.ranked().stream().map(SelectCommand::toJson).toList());
    object.put("failures", result.failures());
    return object;
  }

  private static Map<String, Object> toJson(Fit fit) {
    Map<String, Object> object = Json.object("distribution", fit.law().name());
    object.put("varying", varying(fit));
    object.put("converged", fit.converged());
    object.put("freeCoefficients", fit.freeCoefficients());
    object.put("logLikelihood", fit.logLikelihood());
    object.put("aic", fit.aic());
    object.put("bic", fit.bic());
    object.put("warnings", fit.warnings());
    return object;
  }
}
