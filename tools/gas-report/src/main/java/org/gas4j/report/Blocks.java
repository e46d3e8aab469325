package org.gas4j.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gas4j.report.internal.TextTable;

/** A run of headings, text, tables and charts, in the form that {@code page.js} lays out. */
final class Blocks {
  private final List<Map<String, Object>> all = new ArrayList<>();

  Blocks heading(String text) {
    return add(Map.of("heading", text));
  }

  Blocks text(String text) {
    return text.isEmpty() ? this : add(Map.of("text", text));
  }

  Blocks table(TextTable table) {
    return add(Map.of("table", table.toJson()));
  }

  Blocks chart(Chart chart) {
    return add(Map.of("chart", chart.toJson()));
  }

  Blocks add(Map<String, Object> block) {
    all.add(block);
    return this;
  }

  /** Adds a menu that shows one of several runs; a single run needs none. */
  Blocks choice(String label, List<String> names, IntFunction<Blocks> content) {
    if (names.size() <= 1) {
      names.forEach(only -> all.addAll(content.apply(0).all));
      return this;
    }
    List<?> runs = IntStream.range(0, names.size()).mapToObj(i -> content.apply(i).all).toList();
    return add(Map.of("choice", List.of(label, names, runs)));
  }

  List<Map<String, Object>> toJson() {
    return all;
  }
}
