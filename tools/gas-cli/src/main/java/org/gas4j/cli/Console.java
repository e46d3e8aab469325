package org.gas4j.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The three standard streams, in UTF-8 whatever the locale. */
final class Console {
  private final InputStream in;
  private final Writer out;
  private final PrintStream err;
  private final boolean terminal;
  private final List<String> remarks = new ArrayList<>();

  /** Takes the streams, and whether standard error is a terminal, which Java cannot tell. */
  Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this(
        in,
        new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16),
        new PrintStream(err, true, StandardCharsets.UTF_8),
        terminal);
  }

  private Console(InputStream in, Writer out, PrintStream err, boolean terminal) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  Console redirect(InputStream input, Writer output) {
    return new Console(input, output, err, terminal);
  }

  InputStream in() {
    return in;
  }

  Writer out() {
    return out;
  }

  PrintStream err() {
    return err;
  }

  boolean isTerminal() {
    return terminal;
  }

  void print(String text) {
    Outputs.write(out, text);
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a note or a warning, after the results so far where both go to one screen. */
  void remark(String kind, String message) {
    flush();
    remarks.add(kind.equals("warning") ? message : kind + ": " + message);
    err.print(kind + ": " + message + "\n");
  }

  /** Returns the notes, warnings and errors so far, for a report to repeat. */
  List<String> remarks() {
    return List.copyOf(remarks);
  }

  void error(String message) {
    remarks.add("error: " + message);
    err.print("error: " + message + "\n");
  }
}
