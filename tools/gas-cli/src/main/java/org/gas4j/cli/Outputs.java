package org.gas4j.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.OutputFile;
import org.jspecify.annotations.Nullable;

/** The files of one command: opened before the work, and put in place together after it. */
final class Outputs implements AutoCloseable {
  private static final Set<String> STANDARD_OUTPUT =
      Set.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

  private final Console console;
  private final BooleanSupplier json;
  private final List<Path> taken = new ArrayList<>();
  private final List<OutputFile> files = new ArrayList<>();
  private boolean standardOutput;

  Outputs(Console console, BooleanSupplier json) {
    this.json = json;
    this.console = console;
  }

  /** Keeps a file that the command reads from being written over. */
  void protect(Path input) {
    taken.add(input);
  }

  /** Opens the file that an option names, if it was given. */
  Optional<Writer> open(@Nullable Path path) {
    if (path == null) {
      return Optional.empty();
    }
    if (STANDARD_OUTPUT.contains(path.toString())) {
      if (standardOutput || json.getAsBoolean()) {
        throw new InvalidInputException(
            "standard output can take only one of --json and the files written to " + path);
      }
      standardOutput = true;
      return Optional.of(console.out());
    }
    for (Path other : taken) {
      if (isSameFile(path, other)) {
        throw new InvalidInputException(
            "cannot write " + path + ": this command already reads or writes that file");
      }
    }
    taken.add(path);
    OutputFile file = OutputFile.open(path);
    files.add(file);
    return Optional.of(file.writer());
  }

  private static boolean isSameFile(Path path, Path other) {
    try {
      return Files.isSameFile(path, other) && (Files.isRegularFile(path) || !Files.exists(path));
    } catch (IOException absent) {
      return path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  static void write(Writer out, String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean usesStandardOutput() {
    return standardOutput;
  }

  /** Puts the files in place. A command does so before it prints, since a reader may hang up. */
  void commit() {
    while (!files.isEmpty()) {
      files.get(0).commit();
      files.remove(0).close();
    }
  }

  @Override
  public void close() {
    files.forEach(OutputFile::close);
  }
}
