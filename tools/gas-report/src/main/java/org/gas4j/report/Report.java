package org.gas4j.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gas4j.Bands;
import org.gas4j.Bootstrap;
import org.gas4j.Estimate;
import org.gas4j.Filtered;
import org.gas4j.Forecast;
import org.gas4j.Roll;
import org.gas4j.Series;
import org.gas4j.Simulation;
import org.gas4j.backtest.Comparison;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.backtest.Scores;
import org.gas4j.io.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * An HTML page that needs no network, with a section for each result. Each {@code with} method
 * returns a changed copy; settings hold for the whole page, and nothing is computed until it is
 * written.
 *
 * <pre>{@code
 * Report.of("Inflation").withFit(fit).withForecast(fit.forecast(12), fit.data()).write(path);
 * }</pre>
 */
public final class Report {
  private final String title;
  private final Settings settings;
  private final List<String> warnings;
  private final List<Function<Settings, Section>> parts;

  private Report(
      String title,
      Settings settings,
      List<String> warnings,
      List<Function<Settings, Section>> parts) {
    this.title = title;
    this.settings = settings;
    this.warnings = warnings;
    this.parts = parts;
  }

  /** Returns a report with a title and no results yet. */
  public static Report of(String title) {
    return new Report(title, Settings.defaults(), List.of(), List.of());
  }

  /** Adds a fit, with 95% confidence bands where it has them. */
  public Report withFit(Estimate fit) {
    return withFit(fit, null, null);
  }

  /** Adds a fit, with the bands and the bootstrap that were computed for it, if any. */
  public Report withFit(Estimate fit, @Nullable Bands bands, @Nullable Bootstrap bootstrap) {
    return with(page -> ModelSections.fit(fit, bands, bootstrap, page));
  }

  /** Adds a filter's path through a series. */
  public Report withFilter(Filtered filtered) {
    return with(page -> ModelSections.filter(filtered, page));
  }

  /** Adds a simulated series with its true parameters. */
  public Report withSimulation(Simulation simulation) {
    return with(page -> ModelSections.simulation(simulation, page));
  }

  /** Adds a forecast, drawn after the last rows of the series that it continues. */
  public Report withForecast(Forecast forecast, Series past) {
    return with(page -> ForecastSection.of(past.name(), forecast, past, page));
  }

  /** Adds a forecast whose past is not at hand, under the name of its series. */
  public Report withForecast(Forecast forecast, String series) {
    return with(page -> ForecastSection.of(series, forecast, null, page));
  }

  /** Adds a rolling run, with its value at risk and each window's coefficients. */
  public Report withRoll(Roll roll) {
    return with(page -> JudgingSections.roll(roll, page));
  }

  /** Adds the scores of some forecasts, with their value at risk and diagnostics. */
  public Report withBacktest(Scores scores) {
    return with(page -> JudgingSections.backtest(scores, page));
  }

  /** Adds the backtest of a value at risk alone; the series names it and dates its rows. */
  public Report withBacktest(RiskBacktest test, Series observed) {
    return with(page -> JudgingSections.risk(test, observed, page));
  }

  /** Adds the comparison of two named runs, with one entry for each series. */
  public Report withComparison(String first, String second, List<Comparison> comparisons) {
    List<Comparison> copy = List.copyOf(comparisons);
    return copy.isEmpty() ? this : with(page -> ComparisonSection.of(first, second, copy, page));
  }

  /** Adds warnings to the top of the page. Those of a result are in its section already. */
  public Report withWarnings(List<String> more) {
    return new Report(
        title, settings, Stream.concat(warnings.stream(), more.stream()).toList(), parts);
  }

  /**
   * Shades the periods in which a dated series is 1. Each value holds until the next one's date, so
   * the series may have another frequency than the data.
   *
   * @throws org.gas4j.api.InvalidInputException if it has no times, or a value other than 0 and 1
   */
  public Report withShade(Series indicator) {
    return with(settings.withShading(Shading.of(indicator)));
  }

  /** Sets the levels of value at risk, which are otherwise 0.01 and 0.05. */
  public Report withLevels(double... levels) {
    return with(settings.withLevels(levels));
  }

  /** Sets the weighted sum of a multivariate law's columns whose risk is shown. */
  public Report withPortfolio(double... weights) {
    return with(settings.withPortfolio(weights));
  }

  /** Sets the seed of the bands and of a discrete law's PIT, which is otherwise 1. */
  public Report withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  private Report with(Settings changed) {
    return new Report(title, changed, warnings, parts);
  }

  private Report with(Function<Settings, Section> part) {
    return new Report(
        title, settings, warnings, Stream.concat(parts.stream(), Stream.of(part)).toList());
  }

  /** Writes the page to a file, whole or not at all. */
  public void write(Path file) {
    try (OutputFile out = OutputFile.open(file)) {
      write(out.writer());
      out.commit();
    }
  }

  /** Writes the page, which declares itself UTF-8, and leaves the writer open. */
  public void write(Writer out) {
    Settings shared = settings.sharedBy(parts.size());
    List<Section> sections = parts.stream().map(part -> part.apply(shared)).toList();
    try {
      Page.write(out, title, warnings, sections);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
