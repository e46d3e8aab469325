package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gas4j.BadInputTest.refuses;
import static org.gas4j.Fixtures.GAS;

import com.google.inject.Module;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  @TempDir private Path folder;

  /** Compiles an exponential law into a jar whose service file lists a class. */
  private Path jar(String file, String name, String constructor, String listed) throws IOException {
    Path work = Files.createTempDirectory(folder, "work");
    Files.writeString(
        work.resolve("Mine.java"),
        """
        import java.util.*;
        import org.gas4j.api.*;
        public class Mine implements UnivariateDistribution {
          public Mine() { %s }
          public String name() { return "%s"; }
          public List<Parameter> parameters() { return List.of(Parameter.positive("scale", "mean")); }
          public Support support() { return Support.POSITIVE; }
          public double logDensity(double y, double[] t) { return -y / t[0] - Math.log(t[0]); }
        }
        """
            .formatted(constructor, name));
    Path services = Files.createDirectories(work.resolve("META-INF/services"));
    Files.writeString(
        services.resolve("org.gas4j.api.UnivariateDistribution"), "# ours\n" + listed);
    Path jar = folder.resolve(file);
    run(
        "javac",
        "-cp",
        System.getProperty("java.class.path"),
        work.resolve("Mine.java").toString());
    run("jar", "cf", jar.toString(), "-C", work.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void folderAddsLawsAndTellsWhereFrom() throws IOException {
    jar("my law.jar", "mine", "", "Mine");
    jar("other.jar", "yours", "", "Mine");
    Plugins plugins = GAS.plugins().withFolder(folder);
    assertThat(plugins.lookupLaw("mine").origin()).isEqualTo("my law.jar");
    assertThat(plugins.lookupLaw("yours").origin()).isEqualTo("other.jar");
    assertThat(plugins.laws()).hasSize(GAS.plugins().laws().size() + 2);
    assertThat(GAS.plugins().findLaw("mine")).isEmpty();
  }

  @Test
  void twoWithOneName() throws IOException {
    jar("first.jar", "mine", "", "Mine");
    jar("second.jar", "mine", "", "Mine");
    refuses(() -> GAS.plugins().withFolder(folder), "mine", "first.jar", "second.jar");
  }

  @Test
  void brokenJarsAreNamed() throws IOException {
    jar("bad.jar", "mine", "throw new IllegalStateException(\"no licence\");", "Mine");
    refuses(() -> GAS.plugins().withFolder(folder), "bad.jar", "no licence");
    jar("bad.jar", "mine", "", "Misspelt");
    refuses(() -> GAS.plugins().withFolder(folder), "bad.jar", "Misspelt");
    Files.writeString(folder.resolve("a.jar"), "not a jar");
    refuses(() -> GAS.plugins().withFolder(folder), "a.jar");
    refuses(() -> GAS.plugins().withFolder(folder.resolve("absent")), "absent");
  }

  @Test
  void brokenJarOnTheClassPathIsNamed() throws IOException {
    URL jar = jar("stale.jar", "mine", "", "Gone").toUri().toURL();
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, original)) {
      Thread.currentThread().setContextClassLoader(loader);
      refuses(Gas::create, "stale.jar", "Gone");
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  @Test
  void applicationOverridesBinding() {
    List<Long> totals = new ArrayList<>();
    Module listening =
        binder ->
            binder
                .bind(ProgressListener.class)
                .toInstance((task, done, total) -> totals.add(total));
    Gas.create(listening)
        .roll(Spec.of("norm"), Fixtures.returns().simulate(200, 1).series(), RollPlan.last(2));
    assertThat(totals).containsExactly(2L, 2L, 2L);
  }
}
