package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product as someone has it who never saw the checkout. */
class ArchiveIT {
  private static final String VERSION = System.getProperty("gas.version");
  private static final Path TARGET = Shell.ROOT.resolve("tools/gas-cli/target");

  @TempDir private static Path folder;
  private static Path home;
  private static Path gas;
  private static Path work;

  @BeforeAll
  static void unpack() throws IOException {
    Path programs = Files.createDirectory(folder.resolve("my programs"));
    work = Files.createDirectory(folder.resolve("my data"));
    Shell.run(programs, "tar", "xzf", TARGET.resolve("gas-" + VERSION + ".tar.gz")).done();
    home = programs.resolve("gas-" + VERSION);
    gas = home.resolve("bin/gas");
  }

  @Test
  void runsDemoAndFitFromAnotherFolder() {
    assertThat(Shell.run(work, gas, "demo", "--out", "a sample.csv").done().out())
        .contains("converged");
    Shell fit =
        Shell.run(work, gas, "fit", "a sample.csv", "--columns", "y", "--dist", "std", "--json")
            .done();
    assertThat(fit.objects().get(0).get("converged").asBoolean()).isTrue();
    assertThat(Shell.run(work, gas, "--version").done().out()).isEqualTo("gas " + VERSION + "\n");
  }

  @Test
  void loadsItsPluginsFolder() throws IOException {
    Path jar = Files.writeString(home.resolve("plugins/broken.jar"), "not a jar");
    Shell listing = Shell.run(work, gas, "distributions");
    Files.delete(jar);
    assertThat(listing.status()).isEqualTo(2);
    assertThat(listing.err()).contains("broken.jar");
  }

  @Test
  void shellCompletesCommandsAndOptions() {
    String script =
        "source <(\"$0\" completion); try() { COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1));"
            + " COMP_LINE=\"$*\"; _complete_gas; echo \"${COMPREPLY[*]}\"; }; try gas bac; try gas"
            + " roll --refit; try gas fit --dist ss";
    assertThat(Shell.run(work, "bash", "-c", script, gas).done().out().lines())
        .containsExactly("backtest", "--refit-every", "sstd");
  }

  @Test
  void zipHasTheWindowsLauncherAndLibrariesHaveSourcesAndJavadoc() throws IOException {
    try (ZipFile zip = new ZipFile(TARGET.resolve("gas-" + VERSION + ".zip").toFile())) {
      assertThat(zip.stream().map(entry -> entry.getName().replaceFirst("[^/]*/", "")))
          .contains("bin/gas", "bin/gas.cmd", "plugins/", "lib/gas-core-" + VERSION + ".jar");
    }
    for (String module :
        List.of(
            "gas-api",
            "gas-core",
            "gas-backtest",
            "gas-optim",
            "gas-dist-univariate",
            "tools/gas-io",
            "tools/gas-testkit")) {
      String stem = module + "/target/" + Path.of(module).getFileName() + "-" + VERSION;
      Stream.of("-sources.jar", "-javadoc.jar")
          .forEach(kind -> assertThat(Shell.ROOT.resolve(stem + kind)).exists());
    }
  }
}
