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
      } else if (Boolean.getBoolean("porebound.warm-up")) {
        ClassLinker linker = new ClassLinker(host.started().bundleContext());
        status = execute(host, out, err, List.of(arguments));
        linker.linkAll();
      } else {
        status = execute(host, out, err, List.of(arguments));
      }
      if (status != ExitStatus.DONE) {
        host.warnOfLateProblems();
      }
    } finally {
      shutdown.finished(status);
    }
    System.exit(status);
  }

  private static int execute(
      FelixHost host, PrintWriter out, PrintWriter err, List<String> arguments) {
    if (needsOnlyTheUsualBundles(arguments)) {
      host.startEarly();
    }
    return Commands.execute(host, out, err, arguments);
  }

  /** Then Felix can start while the command line is still being parsed. */
  private static boolean needsOnlyTheUsualBundles(List<String> arguments) {
    return !arguments.isEmpty()
        && List.of("run", "check", "sweep", "verify").contains(arguments.get(0))
        && arguments.stream().noneMatch(argument -> argument.startsWith("--plugins"));
  }
}
