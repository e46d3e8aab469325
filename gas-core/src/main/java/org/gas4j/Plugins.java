package org.gas4j;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gas4j.api.Distribution;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Optimizer;
import org.gas4j.internal.plugin.Discovery;
import org.gas4j.internal.plugin.Found;
import org.gas4j.internal.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * The installed laws and optimisers, by name. A plugin that cannot be loaded, or that takes
 * another's name, is an {@link InvalidInputException} that names its jar.
 */
public final class Plugins {
  private final List<Found> all;
  private final Map<String, Law> laws = new TreeMap<>();
  private final Map<String, Found> optimizers = new TreeMap<>();

  private Plugins(List<Found> all) {
    this.all = all;
    for (Found found : all) {
      if (found.plugin() instanceof Distribution distribution) {
        List<String> columns =
            distribution instanceof MultivariateDistribution ? List.of("y1", "y2") : List.of("y");
        Law rival = laws.put(found.name(), new Law(distribution, found.origin(), this, columns));
        requireUnique("laws", found, rival == null ? null : rival.origin());
      } else {
        Found rival = optimizers.put(found.name(), found);
        requireUnique("optimisers", found, rival == null ? null : rival.origin());
      }
    }
  }

  private static void requireUnique(String kind, Found found, @Nullable String rivalOrigin) {
    if (rivalOrigin != null) {
      throw new InvalidInputException(
          "two "
              + kind
              + " are named "
              + found.name()
              + ", in "
              + rivalOrigin
              + " and in "
              + found.origin()
              + "; remove or rename one");
    }
  }

  /** Finds the plugins on the module path and the class path, as the calling thread sees them. */
  public static Plugins discover() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return new Plugins(Discovery.through(loader == null ? Plugins.class.getClassLoader() : loader));
  }

  /**
   * Returns these and the plugins in a folder's jars, which may also hold the libraries that they
   * need. A plugin's jar must list it under {@code META-INF/services}.
   */
  public Plugins withFolder(Path folder) {
    return plus(Discovery.inFolder(folder));
  }

  /** Returns these and one more law. */
  public Plugins with(Distribution distribution) {
    return plus(List.of(Found.of(distribution)));
  }

  /** Returns these and one more optimiser. */
  public Plugins with(Optimizer optimizer) {
    return plus(List.of(Found.of(optimizer)));
  }

  private Plugins plus(List<Found> more) {
    return new Plugins(Stream.concat(all.stream(), more.stream()).toList());
  }

  /** Returns the laws, ordered by name. */
  public List<Law> laws() {
    return List.copyOf(laws.values());
  }

  /** Returns the law with this name, if there is one. */
  public Optional<Law> findLaw(String name) {
    return Optional.ofNullable(laws.get(name));
  }

  /** Returns the law with this name, or throws an error that lists those there are. */
  public Law lookupLaw(String name) {
    return findLaw(name).orElseThrow(() -> Text.unknown("distribution", name, laws.keySet()));
  }

  /** Returns the optimisers, ordered by name. */
  public List<Optimizer> optimizers() {
    return optimizers.keySet().stream().map(this::lookupOptimizer).toList();
  }

  /** Returns the optimiser with this name, if there is one. */
  public Optional<Optimizer> findOptimizer(String name) {
    return Optional.ofNullable(optimizers.get(name)).map(found -> (Optimizer) found.plugin());
  }

  /** Returns the optimiser with this name, or throws an error that lists those there are. */
  public Optimizer lookupOptimizer(String name) {
    return findOptimizer(name)
        .orElseThrow(() -> Text.unknown("optimizer", name, optimizers.keySet()));
  }
}
