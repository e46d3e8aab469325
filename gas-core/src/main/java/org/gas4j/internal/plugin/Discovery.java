package org.gas4j.internal.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Optimizer;
import org.gas4j.api.UnivariateDistribution;

/** Loads plugins as services. This is the only place where the engine touches a file. */
public final class Discovery {
  private static final String SERVICES = "META-INF/services/";
  private static final List<Class<?>> KINDS =
      List.of(UnivariateDistribution.class, MultivariateDistribution.class, Optimizer.class);

  private Discovery() {}

  /** Returns all the plugins that a class loader can see. */
  public static List<Found> through(ClassLoader loader) {
    List<Found> found = new ArrayList<>();
    for (Class<?> kind : KINDS) {
      try {
        for (Object plugin : ServiceLoader.load(kind, loader)) {
          found.add(Found.of(plugin));
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        throw broken(culprit(loader, kind, e), e);
      }
    }
    return List.copyOf(found);
  }

  /** Returns the service file that lists a class which an error mentions. */
  private static String culprit(ClassLoader loader, Class<?> kind, Throwable error) {
    String message = error.toString().replace('/', '.');
    try {
      for (URL file : Collections.list(loader.getResources(SERVICES + kind.getName()))) {
        try (InputStream in = file.openStream()) {
          if (listed(in).stream().anyMatch(message::contains)) {
            return file.getPath().replaceFirst("^file:", "").replaceFirst("!/.*", "");
          }
        }
      }
    } catch (IOException e) {
      error.addSuppressed(e);
    }
    return "the class path or module path";
  }

  private static List<String> listed(InputStream services) throws IOException {
    return new String(services.readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Returns the plugins that the jars of a folder list. */
  public static List<Found> inFolder(Path folder) {
    List<Path> jars;
    List<URL> urls = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      jars =
          files
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
              .sorted()
              .toList();
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          folder + " is not a folder of plugin jars that can be read", e);
    }
    List<Found> found = new ArrayList<>();
    for (int i = 0; i < jars.size(); i++) {
      try (JarFile jar = new JarFile(jars.get(i).toFile())) {
        found.addAll(inJar(jar, urls, i));
      } catch (IOException | ServiceConfigurationError | LinkageError e) {
        throw broken(jars.get(i).toString(), e);
      }
    }
    return List.copyOf(found);
  }

  /** Each jar gets a loader in which it comes first, so that two with one class name stay two. */
  private static List<Found> inJar(JarFile jar, List<URL> urls, int index) throws IOException {
    List<URL> ordered = new ArrayList<>(urls);
    Collections.swap(ordered, 0, index);
    ClassLoader loader =
        new URLClassLoader(ordered.toArray(new URL[0]), Optimizer.class.getClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            if (!name.startsWith(SERVICES + "org.gas4j.")) {
              return super.getResources(name);
            }
            return Collections.enumeration(Collections.list(findResources(name)).subList(0, 1));
          }
        };
    List<Found> found = new ArrayList<>();
    for (Class<?> kind : KINDS) {
      if (jar.getEntry(SERVICES + kind.getName()) != null) {
        List<String> own = listed(jar.getInputStream(jar.getEntry(SERVICES + kind.getName())));
        ServiceLoader.load(kind, loader).stream()
            .filter(provider -> own.contains(provider.type().getName()))
            .forEach(provider -> found.add(Found.of(provider.get())));
      } else {
        requireNoHiddenPlugin(jar, kind);
      }
    }
    return found;
  }

  /**
   * A folder's jars are not loaded as modules, so a {@code provides} clause alone would be ignored.
   */
  private static void requireNoHiddenPlugin(JarFile jar, Class<?> kind) throws IOException {
    ZipEntry descriptor = jar.getEntry("module-info.class");
    if (descriptor != null
        && ModuleDescriptor.read(jar.getInputStream(descriptor)).provides().stream()
            .anyMatch(provides -> provides.service().equals(kind.getName()))) {
      throw new IOException("it must also list its plugins in " + SERVICES + kind.getName());
    }
  }

  private static InvalidInputException broken(String where, Throwable error) {
    String reason = error instanceof LinkageError ? error.toString() : error.getMessage();
    return new InvalidInputException(
        where
            + ": cannot load a plugin: "
            + reason
            + (error.getCause() == null ? "" : " (" + error.getCause() + ")"),
        error);
  }
}
