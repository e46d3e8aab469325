package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script at the root, in a pretend checkout with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void pretend() throws IOException {
    checkout = Files.createDirectory(folder.resolve("a checkout"));
    for (String script : new String[] {"gas", "tools/gas-cli/src/main/dist/bin/gas"}) {
      Files.createDirectories(checkout.resolve(script).getParent());
      Files.copy(Path.of(System.getProperty("gas.root"), script), checkout.resolve(script));
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/gas"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createDirectory(folder.resolve("bin"));
    standIn("java", "printf '%s\\n' \"$@\"; exit 3");
    standIn(
        "mvn",
        "echo noise; echo built >>builds; sleep 0.2; cd tools/gas-cli/target; touch gas-cli.jar"
            + " built");
  }

  private void standIn(String name, String body) throws IOException {
    Path script = Files.writeString(folder.resolve("bin/" + name), "#!/bin/sh\n" + body + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  private Process start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "link", "fit", "my *.csv");
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("GAS_OPTS", "-Xmx99m -XX:+UseG1GC");
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return builder.directory(folder.toFile()).start();
  }

  private static Run finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes());
    String err = new String(process.getErrorStream().readAllBytes());
    return new Run(process.waitFor(), out, err);
  }

  @Test
  void buildsOnceForTwoFirstUsesAndAgainAfterAChange() throws Exception {
    for (Process process : new Process[] {start(), start()}) {
      Run run = finish(process);
      assertThat(run.status()).as(run.err()).isEqualTo(3);
      assertThat(run.out())
          .contains("\n-Xmx99m\n")
          .endsWith("a checkout/tools/gas-cli/target/gas-cli.jar\nfit\nmy *.csv\n")
          .doesNotContain("noise", "SerialGC");
    }
    assertThat(finish(start()).err()).isEmpty();
    assertThat(checkout.resolve("builds")).hasContent("built");
    Files.setLastModifiedTime(
        checkout.resolve("tools/gas-cli/target/built"), FileTime.from(Instant.EPOCH));
    assertThat(finish(start()).err()).contains("noise");
  }

  @Test
  void saysWhatIsWrongWithTheTools() throws Exception {
    standIn("mvn", "exit 1");
    assertThat(finish(start()))
        .matches(run -> run.status() == 1 && run.err().contains("build failed"));
    standIn("mvn", "cd tools/gas-cli/target; touch gas-cli.jar built");
    standIn("java", "echo 'openjdk version \"11.0.2\"' >&2");
    assertThat(finish(start()).err()).contains("needs Java 17", "is older");
    Files.delete(folder.resolve("bin/java"));
    assertThat(finish(start()).err()).contains("JAVA_HOME", "no bin/java");
  }
}
