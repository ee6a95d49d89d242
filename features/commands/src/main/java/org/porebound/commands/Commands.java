package org.porebound.commands;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code porebound} command line. Results go to one stream, and all else to the other. */
@Command(
    name = "porebound",
    description = "Simulates compressible two-phase flow in porous rock, within physical bounds.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "To begin: porebound init, then porebound run case.toml"},
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:anything else: interrupted, a plugin failed, results cannot be written",
      "2:wrong input or usage",
      "3:the solver gave up"
    })
public final class Commands {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  boolean debug;

  final Host host;
  final PrintWriter out;
  final PrintWriter err;

  private Commands(Host host, PrintWriter out, PrintWriter err) {
    this.host = host;
    this.out = out;
    this.err = err;
  }

  /** Runs a command line, and returns its {@link ExitStatus}. The writers flush each line. */
  public static int execute(Host host, PrintWriter out, PrintWriter err, List<String> arguments) {
    Commands commands = new Commands(host, out, err);
    try {
      return commands.parserFor(arguments).execute(arguments.toArray(String[]::new));
    } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError failure) {
      return commands.fail(failure);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Returns a parser of every command. */
  CommandLine parser() {
    return parserOf(subcommands());
  }

  /** Picocli is slow to read a command's annotations, so it gets only the one that is named. */
  private CommandLine parserFor(List<String> arguments) {
    for (Object command : subcommands()) {
      if (arguments.indexOf(command.getClass().getAnnotation(Command.class).name()) == 0) {
        return parserOf(List.of(command));
      }
    }
    return parser();
  }

  private List<Object> subcommands() {
    return List.of(
        new RunCommand(this),
        new CheckCommand(this),
        new InitCommand(this),
        new SweepCommand(this),
        new VerifyCommand(this),
        new PluginsCommand(this),
        new CompletionCommand(this));
  }

  private CommandLine parserOf(List<Object> subcommands) {
    CommandLine parser = new CommandLine(this);
    subcommands.forEach(parser::addSubcommand);
    parser.getCommandSpec().version("porebound " + host.version());
    return parser
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setParameterExceptionHandler((fault, arguments) -> misuse(fault))
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure));
  }

  private int misuse(ParameterException fault) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    error(String.valueOf(fault.getMessage()));
    UnmatchedArgumentException.printSuggestions(fault, err);
    if (command.parent() == null) {
      command.commandLine().usage(err);
    } else {
      err.println("See: " + command.qualifiedName() + " --help");
    }
    return ExitStatus.WRONG_INPUT;
  }

  /** Tells the user of a failure, and returns the status that it stands for. */
  int fail(Throwable cause) {
    Failure failure = Failure.of(cause);
    failure.messages().forEach(this::error);
    if (debug) {
      cause.printStackTrace(err);
    }
    return failure.status();
  }

  /** Tells the user how to go on with interrupted work, and returns its status. */
  int interrupted(String cause) {
    err.println("interrupted: " + cause);
    err.println("To go on, give the same command with --resume.");
    return ExitStatus.OTHER;
  }

  void warn(String message) {
    err.println("warning: " + message);
  }

  private void error(String message) {
    err.println("error: " + message);
  }
}
