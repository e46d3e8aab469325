package org.gas4j;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gas4j.internal.util.Text;

/** Lays an estimate out as text. */
final class Summary {
  /** A family of coefficients or parameters with more members than this is shown by its range. */
  private static final int LARGEST_LISTED = 10;

  private Summary() {}

  static String of(Estimate fit) {
    List<String> columns = fit.data().columns();
    StringBuilder text = new StringBuilder();
    text.append(columns.size() > LARGEST_LISTED ? columns.size() + " columns" : fit.data().name())
        .append(": ")
        .append(fit.description())
        .append('\n')
        .append(
            fit.observations()
                + " observations, "
                + fit.freeCoefficients()
                + " free coefficients, ")
        .append(fit.converged() ? "converged\n" : "NOT CONVERGED\n")
        .append(
            String.format(
                Locale.ROOT,
                "log-likelihood %.4f   AIC %.2f   BIC %.2f\n\n",
                fit.logLikelihood(),
                fit.aic(),
                fit.bic()))
        .append(coefficients(fit.coefficients()))
        .append('\n')
        .append(parameters(fit.unconditional(), fit.nextParameters().orElse(Map.of())));
    List<String> warnings = fit.warnings();
    text.append(warnings.isEmpty() ? "" : "\n");
    warnings.forEach(warning -> text.append("warning: ").append(warning).append('\n'));
    return text.toString();
  }

  private static String coefficients(List<Coefficient> all) {
    List<String> notes =
        all.stream().filter(c -> !c.isFixed()).map(Coefficient::note).distinct().toList();
    String common = notes.size() == 1 ? notes.get(0) : "";
    boolean errors = all.stream().anyMatch(c -> !Double.isNaN(c.standardError()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        errors
            ? List.of("coefficient", "estimate", "std. error", "t", "p", "")
            : List.of("coefficient", "estimate", ""));
    families(all, Coefficient::name)
        .forEach(
            (stem, members) -> {
              if (members.size() > LARGEST_LISTED) {
                rows.add(
                    row(
                        many(stem, members),
                        range(members, Coefficient::estimate),
                        errors
                            ? List.of(range(members, Coefficient::standardError), "", "")
                            : List.of(),
                        ""));
              } else {
                for (Coefficient c : members) {
                  rows.add(
                      row(
                          c.name(),
                          Text.rounded(c.estimate(), 5),
                          errors ? inference(c) : List.of(),
                          c.note().equals(common) ? "" : c.note()));
                }
              }
            });
    return table(rows) + (common.isEmpty() ? "" : "(" + common + ")\n");
  }

  private static List<String> row(String name, String estimate, List<String> middle, String note) {
    List<String> row = new ArrayList<>(List.of(name, estimate));
    row.addAll(middle);
    row.add(note);
    return row;
  }

  private static List<String> inference(Coefficient c) {
    if (Double.isNaN(c.standardError())) {
      return List.of("-", "-", "-");
    }
    return List.of(
        Text.rounded(c.standardError(), 4),
        String.format(Locale.ROOT, "%.2f", c.t()),
        c.p() < 1e-4 ? "<0.0001" : String.format(Locale.ROOT, "%.4f", c.p()));
  }

  private static String parameters(Map<String, Double> unconditional, Map<String, Double> next) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("parameter", "unconditional", "next", ""));
    ToDoubleFunction<String> level = name -> unconditional.getOrDefault(name, Double.NaN);
    ToDoubleFunction<String> coming = name -> next.getOrDefault(name, Double.NaN);
    families(List.copyOf(unconditional.keySet()), name -> name)
        .forEach(
            (stem, names) -> {
              if (names.size() > LARGEST_LISTED) {
                rows.add(List.of(many(stem, names), range(names, level), range(names, coming), ""));
              } else {
                for (String name : names) {
                  List<String> one = List.of(name);
                  rows.add(List.of(name, range(one, level), range(one, coming), ""));
                }
              }
            });
    return table(rows);
  }

  /** Groups by the name up to its bracket; a regressor's β is always listed. */
  private static <T> Map<String, List<T>> families(List<T> items, Function<T, String> naming) {
    Map<String, List<T>> families = new LinkedHashMap<>();
    for (T item : items) {
      String name = naming.apply(item);
      int bracket = name.startsWith("beta.") ? -1 : name.indexOf('[');
      families
          .computeIfAbsent(bracket < 0 ? name : name.substring(0, bracket), k -> new ArrayList<>())
          .add(item);
    }
    return families;
  }

  private static String many(String stem, List<?> members) {
    return stem + " (" + members.size() + " values)";
  }

  private static <T> String range(List<T> items, ToDoubleFunction<T> value) {
    double[] sorted = items.stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray();
    if (sorted.length < 2) {
      return Text.rounded(sorted.length == 0 ? Double.NaN : sorted[0], 5);
    }
    return Text.rounded(sorted[0], 3) + " to " + Text.rounded(sorted[sorted.length - 1], 3);
  }

  /** Aligns the first and last columns left and the others right. */
  private static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(row.get(0));
      line.append(" ".repeat(widths[0] - line.length()));
      for (int i = 1; i < widths.length; i++) {
        int padding = i == widths.length - 1 ? 0 : widths[i] - row.get(i).length();
        line.append(" ".repeat(3 + padding)).append(row.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
