package org.gas4j.report;

import java.util.ArrayList;
import java.util.List;
import org.gas4j.Series;
import org.gas4j.backtest.Comparison;
import org.gas4j.report.Chart.Ink;
import org.gas4j.report.Chart.Mark;
import org.gas4j.report.internal.ComparisonTables;

/** The section that says which of two runs forecast better, and when. */
final class ComparisonSection {
  private ComparisonSection() {}

  static Section of(String first, String second, List<Comparison> all, Settings settings) {
    Blocks blocks = new Blocks().text(ComparisonTables.legend(first, second) + ".");
    blocks.table(ComparisonTables.table(all));
    blocks.text(
        "NLS is the negative mean log score, and nls its test."
            + (all.get(0).first().hasCrps()
                ? " The other tests are of the CRPS under each weight."
                : ""));
    List<String> warnings = new ArrayList<>();
    for (Comparison one : all) {
      ComparisonTables.remarks(one).forEach(blocks::text);
      String name = ": " + observed(one).name() + ": ";
      one.first().warnings().forEach(warning -> warnings.add(first + name + warning));
      one.second().warnings().forEach(warning -> warnings.add(second + name + warning));
    }
    Settings each = settings.sharedBy(all.size());
    blocks.choice(
        "Series",
        all.stream().map(one -> Section.name(observed(one))).toList(),
        index -> new Blocks().chart(difference(first, second, all.get(index), each)));
    return new Section("Comparison of " + first + " with " + second, warnings, null, blocks);
  }

  private static Series observed(Comparison comparison) {
    return comparison.first().predictions().observed();
  }

  private static Chart difference(String first, String second, Comparison one, Settings settings) {
    double[] sums = one.cumulativeLogScoreDifference();
    Rows rows = Rows.of(sums.length, settings.rows(), List.of(sums));
    return Timeline.of(observed(one))
        .chart("Cumulative log-score difference: " + Section.name(observed(one)), rows, settings)
        .layer(Mark.DASHES, Ink.GUIDE, "equally good", new double[rows.size()])
        .layer(Mark.LINE, Ink.MODEL, first + " minus " + second, rows.pick(sums))
        .note(
            "It rises where " + first + " forecasts better, and falls where " + second + " does.");
  }
}
