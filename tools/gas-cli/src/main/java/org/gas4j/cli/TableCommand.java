package org.gas4j.cli;

import picocli.CommandLine.Mixin;

/** A command that reads tables, and so offers the options that say how. */
abstract class TableCommand extends Subcommand {
  @Mixin final ReadingOptions offered = reading;

  TableCommand(Console console) {
    super(console);
  }
}
