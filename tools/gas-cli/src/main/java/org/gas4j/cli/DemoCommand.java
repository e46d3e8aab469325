package org.gas4j.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gas4j.Fit;
import org.gas4j.ForecastPlan;
import org.gas4j.Gas;
import org.gas4j.Roll;
import org.gas4j.RollPlan;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.backtest.Comparison;
import org.gas4j.io.Selection;
import org.gas4j.io.Table;
import org.gas4j.io.TableReader;
import org.gas4j.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the very commands that it shows, with the sample in memory instead of in a file. */
@Command(
    description =
        "Simulate a sample, then fit, forecast and roll it. Needs no file, and writes a report.",
    footer = "%nExample:%n  gas demo --seed 7 --out sample.csv")
final class DemoCommand extends Subcommand {
  private static final String FILE = "sample.csv";
  private static final String REPORT = "gas-demo.html";
  private static final String MODEL = FILE + " --columns y --dist std --vary scale";

  @Option(names = "--out", paramLabel = "FILE.csv", description = "Keep the simulated sample.")
  @Nullable Path file;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Where to write the report (" + REPORT + " in the working folder).")
  @Nullable Path reportFile;

  private final StringWriter sample = new StringWriter();

  DemoCommand(Console console) {
    super(console);
  }

  @Override
  void run(Gas gas) {
    Optional<Writer> kept = outputs.open(file);
    Writer page = openReport();
    String simulate =
        "simulate --dist std --target 0.05,0.8,6 --a 0,0.15,0 --b 0,0.98,0 --length 2500 --seed "
            + seed;
    explain(
        "1. Simulate ten years of daily returns: Student t with 6 degrees of freedom, whose log\n"
            + "   squared scale follows the score with a = 0.15 and b = 0.98.",
        simulate + " --out " + FILE);
    call(simulate, sample);
    kept.ifPresent(out -> Outputs.write(out, sample.toString()));
    step(
        "2. Fit the same model. Compare a.scale, b.scale and shape with the truth.",
        "fit " + MODEL);
    step(
        "3. Forecast a week. VaR is the quantile of the return, and ES the mean return below it.",
        "forecast " + MODEL + " --horizon 5 --seed " + seed);
    step(
        "4. Forecast each of the last 500 days from the days before it. NLS is minus the mean log\n"
            + "   density of those forecasts, so lower is better.",
        "roll " + MODEL + " --test-length 500 --refit-every 100");
    step(
        "5. Do the same with a constant scale, to see what the dynamics are worth.",
        "roll " + FILE + " --columns y --dist std --vary none --test-length 500 --refit-every 100");
    if (!json) {
      show("Put your own CSV file in place of " + FILE + "; 'gas --help' lists the commands.\n");
    }
    console.flush();
    report(gas).write(page);
    outputs.commit();
    String where =
        "The charts are in "
            + Objects.requireNonNull(reportFile).toAbsolutePath()
            + "; open it in a browser.";
    if (json || outputs.usesStandardOutput()) {
      if (!page.equals(console.out())) {
        note(where);
      }
    } else {
      show(where + "\n");
    }
  }

  private Writer openReport() {
    if (reportFile != null) {
      return outputs.open(reportFile).orElseThrow();
    }
    try {
      reportFile = Path.of(REPORT);
      return outputs.open(reportFile).orElseThrow();
    } catch (InvalidInputException unwritable) {
      try {
        reportFile = Files.createTempDirectory("gas-demo").resolve(REPORT);
      } catch (IOException e) {
        throw new InvalidInputException(
            unwritable.getMessage() + "; choose a file with --report", e);
      }
      return outputs.open(reportFile).orElseThrow();
    }
  }

  /** Does the steps again through the library, as a program would. */
  private Report report(Gas gas) {
    Table table = TableReader.read(sampleStream(), FILE);
    Series returns = Selection.all().columns(List.of("y")).from(table).get(0);
    Spec moving = Spec.of("std").varying("scale");
    Fit fit = gas.fit(moving, returns);
    RollPlan plan = RollPlan.last(500).refitEvery(100);
    Roll roll = gas.roll(moving, returns, plan);
    Roll constant = gas.roll(Spec.of("std").withoutDynamics(), returns, plan);
    return Report.of("gas demo: simulated daily returns")
        .withSeed(seed)
        .withFit(fit)
        .withForecast(fit.forecast(ForecastPlan.horizon(5).seed(seed)), returns)
        .withRoll(roll)
        .withComparison(
            "moving scale",
            "constant scale",
            List.of(Comparison.of(roll.predictions(), constant.predictions())));
  }

  private ByteArrayInputStream sampleStream() {
    return new ByteArrayInputStream(sample.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void explain(String purpose, String command) {
    if (!json) {
      show(purpose + "\n\n$ gas " + command + "\n");
    }
  }

  private void step(String purpose, String command) {
    explain(purpose, command);
    call(
        command.replace(FILE, "-") + (json ? " --json" : ""),
        outputs.usesStandardOutput() ? Writer.nullWriter() : console.out());
  }

  private void call(String command, Writer out) {

    String line = command + " --threads " + threads + (quiet ? " --quiet" : "");
    int status = Main.dispatch(console.redirect(sampleStream(), out), line.split(" ", -1));
    doubtIf(status != Main.DONE);
  }
}
