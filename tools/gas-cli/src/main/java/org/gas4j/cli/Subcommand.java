package org.gas4j.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gas4j.Attempt;
import org.gas4j.Gas;
import org.gas4j.Plugins;
import org.gas4j.Series;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.ReadOptions;
import org.gas4j.io.Table;
import org.gas4j.io.TableReader;
import org.gas4j.io.internal.JsonLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: the general options, the engine, and the rules of the exit status. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Subcommand {
  @Option(names = "--json", description = "Print one JSON object a line instead of tables.")
  boolean json;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of all random draws (1).")
  long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Threads to use (all processors).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the plugin jars in this folder; may be repeated.")
  List<Path> pluginFolders = new ArrayList<>();

  @Option(names = "--quiet", description = "No progress bar and no notes; warnings remain.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  final ReadingOptions reading = new ReadingOptions();
  final Console console;
  final Outputs outputs;
  private final ProgressDisplay progress;
  private int status = Main.DONE;
  private boolean shown;

  Subcommand(Console console) {
    this.console = console;
    outputs = new Outputs(console, () -> json);
    progress = new ProgressDisplay(console.err());
  }

  /** Does the command's work. Files are put in place only if it returns. */
  abstract void run(Gas gas);

  final int execute() {
    try (outputs;
        progress) {
      Gas gas = Gas.of(plugins()).withThreads(threads);
      run(showsProgress() ? gas.withProgress(progress) : gas);
      outputs.commit();
    }
    return status;
  }

  /** Returns the built-in plugins and those in the folder that the launcher names, if it exists. */
  static Plugins installed() {
    String folder = System.getProperty("gas.plugins", "");
    Plugins plugins = Plugins.discover();
    return !folder.isEmpty() && Files.isDirectory(Path.of(folder))
        ? plugins.withFolder(Path.of(folder))
        : plugins;
  }

  private Plugins plugins() {
    Plugins plugins = installed();
    for (Path folder : pluginFolders) {
      plugins = plugins.withFolder(folder);
    }
    return plugins;
  }

  private boolean showsProgress() {
    return console.isTerminal() && !quiet;
  }

  /** Reads a file, or standard input for "-", and keeps it from being written over. */
  final Table read(Path file) {
    return read(file, reading.resolve(true));
  }

  /** Likewise reads a table that goes with the main one, and may lack its time column. */
  final Table readBeside(Path file) {
    return read(file, reading.resolve(false));
  }

  private Table read(Path file, ReadOptions options) {
    Table table;
    if (file.toString().equals("-")) {
      table = TableReader.read(console.in(), "standard input", options);
    } else {
      outputs.protect(file);
      table = TableReader.read(file, options);
    }
    table.notes().forEach(this::note);
    warn(table.source(), table.warnings());
    return table;
  }

  /** Does some work on every series, on threads, and returns the results of those that worked. */
  final <T> List<T> each(Gas gas, List<Series> panel, Function<Series, T> work) {
    Runnable step = showsProgress() ? progress.counter("series", panel.size()) : () -> {};
    return successes(
        gas.each(
            panel,
            series -> {
              try {
                return work.apply(series);
              } finally {
                step.run();
              }
            }));
  }

  /**
   * Reports the series that failed and returns the rest; if there is no rest, that is bad input.
   */
  final <T> List<T> successes(List<Attempt<T>> attempts) {
    List<T> results = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Attempt<T> attempt : attempts) {
      String name = attempt.series().name();
      attempt
          .failure()
          .ifPresentOrElse(
              reason -> failures.add(about(name, reason)), () -> results.add(attempt.get()));
    }
    if (results.isEmpty()) {
      throw new InvalidInputException(
          failures.get(0)
              + (failures.size() > 1 ? " (all " + failures.size() + " series failed)" : ""));
    }
    failures.forEach(console::error);
    doubtIf(!failures.isEmpty());
    return results;
  }

  /** Does some work on things that each belong to a series, as {@code each} does on series. */
  final <S, T> List<T> eachOf(
      Gas gas, List<S> items, Function<S, Series> owner, Function<S, T> work) {
    Map<Series, S> bySeries = new LinkedHashMap<>();
    items.forEach(item -> bySeries.put(owner.apply(item), item));
    return each(
        gas,
        List.copyOf(bySeries.keySet()),
        series -> work.apply(Objects.requireNonNull(bySeries.get(series))));
  }

  static String about(String series, String message) {
    return message.startsWith(series + ":") || message.startsWith(series + ",")
        ? message
        : series + ": " + message;
  }

  /** Makes the exit status say that not all of the results can be relied on. */
  final void doubtIf(boolean doubtful) {
    status = doubtful ? Main.DOUBTFUL : status;
  }

  final void warn(String series, List<String> warnings) {
    warnings.forEach(warning -> console.remark("warning", about(series, warning)));
  }

  final void note(String message) {
    if (!quiet) {
      console.remark("note", message);
    }
  }

  /** Prints a block of readable text, unless a CSV file has taken standard output. */
  final void show(String text) {
    if (!outputs.usesStandardOutput()) {
      console.print(shown ? "\n" + text : text);
      shown = true;
    }
  }

  final void show(Map<String, ?> object) {
    JsonLines.write(console.out(), object);
  }
}
