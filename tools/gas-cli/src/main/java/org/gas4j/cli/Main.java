package org.gas4j.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gas4j.api.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Picks the command and turns whatever happens into an exit status. */
public final class Main {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int DOUBTFUL = 3;

  static final List<String> COMMANDS =
      List.of(
          "demo",
          "distributions",
          "optimizers",
          "fit",
          "filter",
          "forecast",
          "simulate",
          "roll",
          "backtest",
          "compare",
          "select",
          "update");

  private Main() {}

  /** Runs the command line and exits with its status. */
  public static void main(String[] args) {
    System.exit(
        run(
            new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("gas.progress")),
            args));
  }

  static int run(Console console, String... args) {
    try {
      int status = dispatch(console, args);
      console.flush();
      return status;
    } catch (InvalidInputException e) {
      console.error(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      String reason = String.valueOf(Objects.requireNonNull(e.getCause()).getMessage());
      if (reason.contains("Broken pipe")) {
        return DONE; // The reader has all it wants, as in "gas simulate | head".
      }
      console.error("cannot write the results: " + reason);
    } catch (OutOfMemoryError e) {
      console.error("this needs more memory than Java has; allow more, as with GAS_OPTS=-Xmx8g");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      console.error("a fault in gas; please report it with the command that you ran\n" + trace);
      return FAULT;
    }
    return BAD_INPUT;
  }

  private static @Nullable Subcommand create(String name, Console console) {
    return switch (name) {
      case "demo" -> new DemoCommand(console);
      case "distributions" -> new DistributionsCommand(console);
      case "optimizers" -> new OptimizersCommand(console);
      case "fit" -> new FitCommand(console);
      case "filter" -> new FilterCommand(console);
      case "forecast" -> new ForecastCommand(console);
      case "simulate" -> new SimulateCommand(console);
      case "roll" -> new RollCommand(console);
      case "backtest" -> new BacktestCommand(console);
      case "compare" -> new CompareCommand(console);
      case "select" -> new SelectCommand(console);
      case "update" -> new UpdateCommand(console);
      default -> null;
    };
  }

  /** Builds the parser of the one command that runs, since each costs start-up time. */
  static int dispatch(Console console, String[] args) {
    String name = args.length == 0 ? "" : args[0];
    Subcommand command = create(name, console);
    if (command == null) {
      return withoutCommand(console, name, args);
    }
    CommandLine parser = new CommandLine(command).setExpandAtFiles(false);
    try {
      parser.parseArgs(Arrays.copyOfRange(args, 1, args.length));
    } catch (ParameterException e) {
      throw new InvalidInputException(e.getMessage() + "; see 'gas " + name + " --help'", e);
    }
    if (parser.isUsageHelpRequested()) {
      console.print(parser.setCommandName("gas " + name).getUsageMessage(Ansi.OFF));
      return DONE;
    }
    return command.execute();
  }

  private static int withoutCommand(Console console, String word, String[] args) {
    if (word.equals("help") && args.length > 1) {
      return dispatch(console, new String[] {args[1], "--help"});
    }
    switch (word) {
      case "help", "--help", "-h" -> console.print(all(console).getUsageMessage(Ansi.OFF));
      case "completion" -> console.print(Completion.script(all(console), Subcommand.installed()));
      case "--version", "-V" -> {
        String version = Main.class.getPackage().getImplementationVersion();
        console.print("gas " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
      }
      default ->
          throw new InvalidInputException(
              (word.isEmpty() ? "no command" : "unknown command '" + word + "'")
                  + "; choose from "
                  + String.join(", ", COMMANDS)
                  + ", or see 'gas --help'");
    }
    return DONE;
  }

  private static CommandLine all(Console console) {
    CommandSpec root = CommandSpec.create().name("gas").mixinStandardHelpOptions(true);
    root.usageMessage()
        .description("Score-driven (GAS) time-series models.")
        .footer(
            "%nStart with 'gas demo'. 'gas COMMAND --help' gives options and an example.",
            "For completion in bash or zsh: source <(gas completion)");
    CommandLine parser = new CommandLine(root);
    COMMANDS.forEach(name -> parser.addSubcommand(name, create(name, console)));
    return parser;
  }
}
