package org.gas4j.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.Selection;
import org.gas4j.io.Table;
import org.gas4j.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The HTML report of a command. Without one, nothing of it is computed. */
final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the tables and charts as one page that needs no network.")
  @Nullable Path file;

  @Option(
      names = "--shade",
      paramLabel = "FILE",
      description = "In the report, shade the periods in which a dated 0/1 column is 1.")
  @Nullable Path shadeFile;

  @Option(
      names = "--shade-column",
      paramLabel = "NAME",
      description = "That column, where the file has several of 0 and 1.")
  @Nullable String shadeColumn;

  /** A report's file, opened before the work, and what is known of the page by then. */
  record Draft(Subcommand command, Writer out, Report page) {
    /** Writes the page with each result, and the warnings and errors that came before them. */
    <T> void write(List<T> results, BiFunction<Report, T, Report> add) {
      Report whole = page.withWarnings(command.console.remarks());
      for (T result : results) {
        whole = add.apply(whole, result);
      }
      whole.write(out);
    }

    Draft risk(double[] levels, double[] weights) {
      return new Draft(command, out, page.withLevels(levels).withPortfolio(weights));
    }
  }

  /** Opens the report, if one was asked for; its title names the command and its input. */
  Optional<Draft> open(Subcommand command, String name, @Nullable Path input) {
    if (shadeFile == null && shadeColumn != null) {
      throw new InvalidInputException(
          "--shade-column names a column of --shade FILE, so give that too");
    }
    if (file == null) {
      if (shadeFile != null) {
        throw new InvalidInputException("--shade marks the charts of --report, so give that too");
      }
      return Optional.empty();
    }
    String source = input == null || input.toString().equals("-") ? "" : ": " + input.getFileName();
    Report blank = Report.of("gas " + name + source).withSeed(command.seed);
    Report page = shadeFile == null ? blank : blank.withShade(indicator(command, shadeFile));
    return command.outputs.open(file).map(out -> new Draft(command, out, page));
  }

  private Series indicator(Subcommand command, Path path) {
    Table table = command.readBeside(path);
    List<Series> all =
        Selection.all().columns(shadeColumn == null ? List.of() : List.of(shadeColumn)).from(table);
    List<Series> candidates =
        all.size() == 1 ? all : all.stream().filter(ReportOptions::isIndicator).toList();
    if (candidates.size() != 1) {
      throw new InvalidInputException(
          "--shade needs one column of 0 and 1, and "
              + table.source()
              + " has "
              + candidates.size()
              + "; choose with --shade-column from "
              + String.join(", ", table.numericColumns()));
    }
    return candidates.get(0);
  }

  private static boolean isIndicator(Series series) {
    return Arrays.stream(series.column(0))
        .allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
  }
}
