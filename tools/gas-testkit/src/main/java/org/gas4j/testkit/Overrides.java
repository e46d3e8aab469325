package org.gas4j.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import org.gas4j.api.Kernel;

/** Tells which optional methods a plugin has. */
final class Overrides {
  private Overrides() {}

  static boolean has(Object plugin, String name) {
    return Arrays.stream(plugin.getClass().getMethods())
        .filter(method -> method.getName().equals(name))
        .map(method -> method.getDeclaringClass())
        .anyMatch(owner -> !owner.getPackageName().equals(Kernel.class.getPackageName()));
  }

  /** Skips the running test unless the plugin overrides the method. */
  static void assume(Object plugin, String name) {
    assumeTrue(
        has(plugin, name),
        () ->
            plugin.getClass().getName()
                + " does not override "
                + name
                + ", so the engine works it out numerically");
  }
}
