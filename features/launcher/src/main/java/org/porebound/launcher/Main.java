package org.porebound.launcher;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.porebound.commands.Commands;
import org.porebound.commands.ExitStatus;

/** The entry point, which bin/porebound starts. */
public final class Main {
  /** As the only argument, starts and stops the bundles: the floor under every run's time. */
  private static final String BARE = "--bare";

  private static final List<String> SIMULATING = List.of("run", "check", "sweep", "verify");

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    Charset charset = Charset.forName(System.getProperty("native.encoding"));
    PrintWriter out = new PrintWriter(System.out, true, charset);
    PrintWriter err = new PrintWriter(System.err, true, charset);
    Shutdown shutdown = new Shutdown(err);
    int status = ExitStatus.OTHER;
    try (FelixHost host = new FelixHost(shutdown, err)) {
      shutdown.guard(host::close);
      if (List.of(arguments).equals(List.of(BARE))) {
        host.started();
        status = ExitStatus.DONE;
      } else {
        prepare(host, List.of(arguments));
        status = Commands.execute(host, out, err, List.of(arguments));
      }
      if (status != ExitStatus.DONE) {
        host.warnOfLateProblems();
      }
    } finally {
      shutdown.finished(status);
    }
    System.exit(status);
  }

  /** Lets Felix start while the command line is being parsed, unless that may add plugins. */
  private static void prepare(FelixHost host, List<String> arguments) {
    if (arguments.isEmpty() || !SIMULATING.contains(arguments.get(0))) {
      return;
    }
    host.expectARun();
    if (arguments.stream().noneMatch(argument -> argument.startsWith("--plugins"))) {
      host.startEarly();
    }
  }
}
