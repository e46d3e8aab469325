package org.gas4j.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gas4j.Law;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Support;
import org.gas4j.cli.options.Choices;
import org.gas4j.io.ForecastsFile;
import org.gas4j.io.Selection;
import org.gas4j.io.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** DATA: a file, and which of its series to take. */
final class DataOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "DATA",
      description = "A CSV, TSV or xlsx file, or - for standard input.")
  @Nullable Path file;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "The series (every numeric column but the time).")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--transform",
      paramLabel = "log-return",
      description = "Turn prices into 100 times the change in their log.")
  @Nullable String transform;

  @Option(
      names = "--rows",
      paramLabel = "FIRST:LAST",
      description =
          "The rows to use, from 1 for the oldest and inclusive; either end may be left out.")
  @Nullable String rows;

  private @Nullable String spentTime;

  private List<String> available = List.of();

  boolean isTransformed() {
    return transform != null && !transform.equals("none");
  }

  /** After reading, returns whether the file has a column of this name. */
  boolean offers(String column) {
    return available.stream().anyMatch(column::equalsIgnoreCase);
  }

  /** After reading, returns the time of the first row, which a transform uses up. */
  Optional<String> spentTime() {
    return Optional.ofNullable(spentTime);
  }

  /** Returns whether any of these options was given. */
  boolean isPresent() {
    return file != null || !columns.isEmpty() || transform != null || rows != null;
  }

  /** Returns a series for each column, or under a multivariate law one of them all. */
  List<Series> read(Subcommand command, Law law, List<String> regressors) {
    return read(command, law, regressors, List.of());
  }

  /**
   * Likewise, and where no columns were chosen takes those of the preferred ones that the file has.
   */
  List<Series> read(Subcommand command, Law law, List<String> regressors, List<String> preferred) {
    if (file == null) {
      throw new InvalidInputException(
          "DATA is missing: give a CSV, TSV or xlsx file, or - for standard input");
    }
    Selection selection = selection().regressors(regressors);
    Table table = command.read(file);
    available = table.columns();
    List<String> chosen =
        columns.isEmpty() ? defaults(command, table, regressors, preferred) : columns;
    List<Series> panel = selection.columns(chosen).spelledAs(preferred).from(table);
    int first =
        rows == null || rows.startsWith(":")
            ? 0
            : Integer.parseInt(rows.substring(0, rows.indexOf(':'))) - 1;
    spentTime = table.times().map(times -> times.get(first)).orElse(null);
    if (chosen.isEmpty() && !table.passedOver().isEmpty()) {
      command.note(table.source() + ": passed over " + String.join(", ", table.passedOver()));
    }
    if (ForecastsFile.seriesIn(table) > 1) {
      command.warn(
          table.source(),
          List.of("several series follow one another here, and each column is taken as one"));
    }
    if (transform == null && preferred.isEmpty()) {
      hintAtPrices(command, law, table, panel);
    }
    return law.isMultivariate() ? List.of(Series.join(panel)) : panel;
  }

  /** Returns the columns to take where none were chosen; none stands for all numeric ones. */
  private List<String> defaults(
      Subcommand command, Table table, List<String> regressors, List<String> preferred) {
    List<String> known = preferred.stream().filter(name -> table.find(name).isPresent()).toList();
    if (!known.isEmpty() || !isTransformed()) {
      return known;
    }
    List<String> closes = new ArrayList<>(Prices.closes(table));
    regressors.forEach(name -> table.find(name).ifPresent(closes::remove));
    if (!closes.isEmpty()) {
      command.note(
          table.source()
              + ": took the returns of "
              + String.join(", ", closes)
              + " and passed over the other columns; --columns chooses others");
    }
    return closes;
  }

  private static void hintAtPrices(Subcommand command, Law law, Table table, List<Series> panel) {
    Support support = law.distribution().support();
    if (support.isDiscrete() || support.lower() > Double.NEGATIVE_INFINITY) {
      return;
    }
    List<String> prices = panel.stream().filter(Prices::resemble).map(Series::name).toList();
    if (!prices.isEmpty()) {
      command.note(
          table.source()
              + ": "
              + String.join(", ", prices.subList(0, Math.min(prices.size(), 5)))
              + (prices.size() > 5 ? " and others" : "")
              + (prices.size() == 1 ? " looks" : " look")
              + " like prices; to model returns, add --transform log-return");
    }
  }

  private Selection selection() {
    Selection selection = Selection.all().columns(columns);
    if (transform != null) {
      Choices.require("--transform", transform, "log-return", "none");
      selection = isTransformed() ? selection.logReturns() : selection;
    }
    if (rows == null) {
      return selection;
    }
    if (!rows.matches("\\d{0,9}:\\d{0,9}")) {
      throw new InvalidInputException("--rows takes FIRST:LAST, such as 1:500, got '" + rows + "'");
    }
    int colon = rows.indexOf(':');
    int first = colon == 0 ? 1 : Integer.parseInt(rows.substring(0, colon));
    return rows.endsWith(":")
        ? selection.rowsFrom(first)
        : selection.rows(first, Integer.parseInt(rows.substring(colon + 1)));
  }
}
