package org.gas4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gas4j.Filtered;
import org.gas4j.Law;
import org.gas4j.report.internal.TextTable;

/** One series run through a filter, as text and as JSON. */
record SeriesFilter(String series, Filtered filtered) {
  private Law law() {
    return filtered.state().model().law();
  }

  private Map<String, Double> next() {
    return Json.parameters(filtered.state().nextParameters(), law());
  }

  Map<String, Object> toJson() {
    Map<String, Object> object = Json.series(series, law());
    object.put("logLikelihood", filtered.logLikelihood());
    object.put("next", next());
    object.put("warnings", filtered.warnings());
    object.put("rows", filtered.data().length());
    return object;
  }

  static String toText(List<SeriesFilter> results) {
    Law law = results.get(0).law();
    boolean wide = !law.isMultivariate();
    List<String> header = new ArrayList<>(List.of("series", "rows", "log-likelihood"));
    law.parameterNames().stream().filter(name -> wide).forEach(name -> header.add("next " + name));
    TextTable table = new TextTable(header);
    TextTable tall = new TextTable(List.of("parameter", "next"));
    for (SeriesFilter result : results) {
      table
          .row()
          .text(result.series)
          .count(result.filtered.data().length())
          .fixed(4, result.filtered.logLikelihood());
      result.next().forEach((name, value) -> (wide ? table : tall.row().text(name)).numbers(value));
    }
    return wide ? table.toString() : table + "\n" + tall;
  }

  static void show(Subcommand command, List<SeriesFilter> results) {
    if (command.json) {
      results.forEach(result -> command.show(result.toJson()));
    } else {
      command.show(toText(results));
    }
    results.forEach(result -> command.warn(result.series, result.filtered.warnings()));
  }
}
