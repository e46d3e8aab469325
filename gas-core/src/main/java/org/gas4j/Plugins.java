package org.gas4j;

import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.gas4j.api.Distribution;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Optimizer;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.internal.util.Text;

/** The installed laws and optimisers, by name. */
public final class Plugins {
  private final Map<String, Law> laws = new TreeMap<>();
  private final Map<String, Optimizer> optimizers = new TreeMap<>();

  private Plugins() {}

  /** Finds the plugins on the module path and the class path. */
  public static Plugins discover() {
    Plugins plugins = new Plugins();
    ServiceLoader.load(UnivariateDistribution.class).forEach(plugins::add);
    ServiceLoader.load(MultivariateDistribution.class).forEach(plugins::add);
    ServiceLoader.load(Optimizer.class)
        .forEach(found -> plugins.optimizers.put(found.name(), found));
    return plugins;
  }

  private void add(Distribution distribution) {
    CodeSource source = distribution.getClass().getProtectionDomain().getCodeSource();
    String path = source == null ? "" : source.getLocation().getPath();
    String origin = path.substring(path.lastIndexOf('/', path.length() - 2) + 1);
    List<String> columns =
        distribution instanceof MultivariateDistribution ? List.of("y1", "y2") : List.of("y");
    Law rival = laws.put(distribution.name(), new Law(distribution, origin, this, columns));
    if (rival != null) {
      throw new InvalidInputException(
          "two laws are named " + rival.name() + ", in " + rival.origin() + " and " + origin);
    }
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
    return List.copyOf(optimizers.values());
  }

  /** Returns the optimiser with this name, if there is one. */
  public Optional<Optimizer> findOptimizer(String name) {
    return Optional.ofNullable(optimizers.get(name));
  }

  /** Returns the optimiser with this name, or throws an error that lists those there are. */
  public Optimizer lookupOptimizer(String name) {
    return findOptimizer(name)
        .orElseThrow(() -> Text.unknown("optimizer", name, optimizers.keySet()));
  }
}
