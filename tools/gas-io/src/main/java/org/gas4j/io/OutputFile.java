package org.gas4j.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A UTF-8 file that is written whole or not at all. The text goes to a draft beside it, which
 * {@link #commit} moves into place; closing without that, or the end of the JVM, removes the draft.
 * A device or pipe is written directly.
 */
public final class OutputFile implements AutoCloseable {
  private final Path target;
  private final @Nullable Path draft;
  private final OutputStream stream;
  private final Writer writer;

  private OutputFile(Path target, @Nullable Path draft, OutputStream stream) {
    this.target = target;
    this.draft = draft;
    this.stream = stream;
    writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
  }

  /** Opens a file, so that one that cannot be written is refused before any work is done. */
  public static OutputFile open(Path file) {
    try {
      return isStream(file)
          ? new OutputFile(file, null, Files.newOutputStream(file, StandardOpenOption.APPEND))
          : openDraft(file);
    } catch (IOException e) {
      throw FileErrors.cannot("write", file.toString(), e);
    }
  }

  /**
   * A descriptor's name may lead to a regular file, which is its owner's and not to be replaced.
   */
  private static boolean isStream(Path file) {
    Path path = file.toAbsolutePath().normalize();
    return Files.exists(path)
        && (!Files.isRegularFile(path)
            || path.startsWith("/dev/fd")
            || path.startsWith("/proc")
            || Path.of("/dev").equals(path.getParent()));
  }

  private static OutputFile openDraft(Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file;
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft =
        target.resolveSibling(
            ".gas-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    draft.toFile().deleteOnExit();
    return new OutputFile(
        target, draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
  }

  /** Returns where to write the text. */
  public Writer writer() {
    return writer;
  }

  /** Puts the file in place, with the permissions of any that it replaces. */
  public void commit() {
    try {
      writer.close();
      if (draft != null) {
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Drops whatever was not committed. */
  @Override
  public void close() {
    try {
      stream.close();
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
