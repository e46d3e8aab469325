package org.gas4j.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gas4j.Gas;
import org.gas4j.Predictions;
import org.gas4j.api.InvalidInputException;
import org.gas4j.backtest.Comparison;
import org.gas4j.io.ForecastsFile;
import org.gas4j.io.internal.ResultsCsv;
import org.gas4j.report.internal.ComparisonTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Test which of two runs forecast better (Diebold-Mariano).",
    footer = "%nExample:%n  gas compare gas.csv garch.csv")
final class CompareCommand extends TableCommand {
  @Parameters(index = "0", paramLabel = "FIRST", description = "A file of forecasts.")
  Path first = Path.of("-");

  @Parameters(index = "1", paramLabel = "SECOND", description = "Forecasts of the same rows.")
  Path second = Path.of("-");

  @Mixin final WeightOptions weights = new WeightOptions();

  @Option(
      names = "--newey-west",
      paramLabel = "LAGS",
      description = "Allow for autocorrelation in the score differences up to this lag (0).")
  int lags;

  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      description = "Write each row's log scores and their cumulative difference.")
  @Nullable Path file;

  @Mixin final ReportOptions report = new ReportOptions();

  CompareCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    List<Comparison> pairs = pair(runs(gas, first), runs(gas, second));
    Optional<Writer> out = outputs.open(file);
    Optional<ReportOptions.Draft> page = report.open(this, "compare", null);
    List<SeriesComparison> results =
        eachOf(gas, pairs, pair -> pair.first().predictions().observed(), SeriesComparison::of);
    List<Comparison> comparisons = results.stream().map(SeriesComparison::comparison).toList();
    out.ifPresent(
        writer ->
            ResultsCsv.byRow(writer, results, SeriesComparison::observed, SeriesComparison::byRow));
    page.ifPresent(
        draft ->
            draft.write(
                List.of(comparisons),
                (whole, all) -> whole.withComparison(name(first), name(second), all)));
    outputs.commit();
    if (json) {
      results.forEach(result -> show(result.toJson()));
    } else {
      StringBuilder text =
          new StringBuilder(
              ComparisonTables.legend(first.toString(), second.toString())
                  + "\n\n"
                  + ComparisonTables.table(comparisons));
      comparisons.forEach(
          one -> ComparisonTables.remarks(one).forEach(remark -> text.append(remark).append('\n')));
      show(text.toString());
    }
    for (SeriesComparison result : results) {
      warn(first + ": " + result.observed().name(), result.comparison().first().warnings());
      warn(second + ": " + result.observed().name(), result.comparison().second().warnings());
    }
  }

  /** Leaves out the folders, unless it takes them to tell the two files apart. */
  private String name(Path path) {
    return String.valueOf(
        Objects.equals(first.getFileName(), second.getFileName()) ? path : path.getFileName());
  }

  private Map<String, Predictions> runs(Gas gas, Path path) {
    Map<String, Predictions> runs = new LinkedHashMap<>();
    ForecastsFile.of(read(path))
        .predictions(gas.plugins())
        .forEach(run -> runs.put(run.observed().name(), run));
    return runs;
  }

  /** Pairs series by name; two single series are a pair whatever other software called them. */
  private List<Comparison> pair(Map<String, Predictions> left, Map<String, Predictions> right) {
    boolean single = left.size() == 1 && right.size() == 1;
    if (!single) {
      requireAll(left, right, first, second);
      requireAll(right, left, second, first);
    }
    List<Comparison> pairs = new ArrayList<>();
    left.forEach(
        (name, run) -> {
          Predictions rival =
              single ? right.values().iterator().next() : Objects.requireNonNull(right.get(name));
          pairs.add(Comparison.of(run, rival, weights.weighting()).neweyWest(lags));
        });
    return pairs;
  }

  private static void requireAll(
      Map<String, Predictions> some, Map<String, Predictions> others, Path in, Path notIn) {
    for (String name : some.keySet()) {
      if (!others.containsKey(name)) {
        throw new InvalidInputException(
            "the series "
                + name
                + " is in "
                + in
                + " but not in "
                + notIn
                + "; both runs must cover the same series");
      }
    }
  }
}
