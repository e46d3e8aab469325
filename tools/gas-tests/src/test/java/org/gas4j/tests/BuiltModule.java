package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A module of the root pom, with its compiled classes. */
record BuiltModule(String name, JavaClasses classes) {
  /** Returns every module that has been compiled, which in a whole build is all with sources. */
  static List<BuiltModule> all() {
    try {
      return Pattern.compile("<module>(.*?)</module>")
          .matcher(Files.readString(Shell.ROOT.resolve("pom.xml")))
          .results()
          .map(match -> match.group(1))
          .filter(name -> Files.isDirectory(output(name).resolve("org/gas4j")))
          .map(name -> new BuiltModule(name, new ClassFileImporter().importPath(output(name))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path output(String name) {
    return Shell.ROOT.resolve(name).resolve("target/classes");
  }

  Path output() {
    return output(name);
  }

  boolean isTool() {
    return name.startsWith("tools/");
  }

  boolean hasSourcesIn(String packageName) {
    return Files.isDirectory(
        Shell.ROOT.resolve(name + "/src/main/java/" + packageName.replace('.', '/')));
  }

  ModuleDescriptor descriptor() throws IOException {
    Path file = output().resolve("module-info.class");
    assertThat(file).as("%s must be a named module", name).exists();
    return ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(file)));
  }

  @Override
  public String toString() {
    return name;
  }
}
