package org.gas4j.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import org.gas4j.api.InvalidInputException;

/** Puts the file system's refusals into words. */
final class FileErrors {
  private FileErrors() {}

  static InvalidInputException cannot(String verb, String file, IOException cause) {
    return new InvalidInputException("cannot " + verb + " " + file + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed").toLowerCase(Locale.ROOT);
  }
}
