package org.gas4j.internal.plugin;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import org.gas4j.api.Distribution;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Optimizer;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.UnivariateDistribution;

/**
 * A law or an optimiser that has answered the questions every plugin must, and where it came from.
 */
public record Found(Object plugin, String name, String origin) {
  public static Found of(Object plugin) {
    String origin = origin(plugin.getClass());
    try {
      String name = plugin instanceof Distribution law ? check(law) : ((Optimizer) plugin).name();
      if (name.isEmpty() || name.chars().anyMatch(c -> c == ',' || Character.isWhitespace(c))) {
        throw new InvalidInputException("its name must be one word, got '" + name + "'");
      }
      return new Found(plugin, name, origin);
    } catch (RuntimeException | LinkageError e) {
      throw new InvalidInputException(
          origin
              + ": the plugin "
              + plugin.getClass().getName()
              + " cannot be used: "
              + (e instanceof InvalidInputException ? e.getMessage() : e),
          e);
    }
  }

  private static String check(Distribution law) {
    Objects.requireNonNull(law.support(), "its support is null");
    List<Parameter> parameters = law.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (parameters.get(i).label().equals(parameters.get(j).label())) {
          throw new InvalidInputException("two parameters have the label " + parameters.get(i));
        }
      }
      if (law instanceof UnivariateDistribution
          && !(parameters.get(i).link() instanceof ScalarLink)) {
        throw new InvalidInputException(
            "the link of " + parameters.get(i) + " must be a ScalarLink");
      }
    }
    if (parameters.isEmpty()) {
      throw new InvalidInputException("a law needs at least one parameter");
    }
    return law.name();
  }

  /** Returns the name of a class's jar, or else of its module, or else its own. */
  private static String origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    String path =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    if (path != null && path.endsWith(".jar")) {
      String file = path.substring(path.lastIndexOf('/') + 1);
      return URLDecoder.decode(file.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
    return type.getModule().isNamed() ? type.getModule().getName() : type.getName();
  }
}
