package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gas4j.cli.Run.GIVEN;
import static org.gas4j.cli.Run.SAMPLE;
import static org.gas4j.cli.Run.gas;
import static org.gas4j.cli.Run.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionsTest {
  @TempDir Path folder;

  @Test
  void aReportChangesNoOtherOutputAndIsTheSameOnAnyThreads() {
    String fit = "fit - --columns y --dist std";
    Path one = folder.resolve("one.html");
    Path two = folder.resolve("two.html");
    assertThat(piped(SAMPLE, fit + " --threads 1 --report", one).done())
        .isEqualTo(piped(SAMPLE, fit));
    piped(SAMPLE, fit + " --threads 2 --report", two).done();
    assertThat(one).hasSameBinaryContentAs(two);
    String simulate = "simulate --length 50" + GIVEN;
    assertThat(gas(simulate + " --report", one).done()).isEqualTo(gas(simulate));
  }

  @Test
  void everyWarningAndFailedSeriesIsInThePage() throws IOException {
    Path page = folder.resolve("page.html");
    Run run = piped(SAMPLE, "fit - --columns y,shape --dist std --max-iterations 1 --report", page);
    assertThat(run.status()).isEqualTo(Main.DOUBTFUL);
    assertThat(run.err()).contains("error: shape", "warning: y");
    String html = Files.readString(page);
    for (String line : run.err().lines().toList()) {
      assertThat(html.contains(line.replaceFirst("^warning: (y: )?", ""))).as(line).isTrue();
    }
  }

  @Test
  void anAmbiguousShadeIsRefusedAndNothingIsWritten() throws IOException {
    Path shade =
        Files.writeString(
            folder.resolve("shade.csv"), "date,war,slump\n2020-01-01,0,1\n2020-02-01,1,0\n");
    Path page = folder.resolve("page.html");
    String line = "simulate --length 50" + GIVEN + " --shade";
    assertThat(gas(line, shade).err()).contains("--report");
    Run run = gas(line, shade, "--report", page);
    assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(run.err()).contains("--shade-column", "war, slump");
    assertThat(page).doesNotExist();

    gas(line, shade, "--report", page, "--shade-column", "war").done();
    assertThat(Files.readString(page).contains("Nothing is shaded: war has dates")).isTrue();
  }
}
