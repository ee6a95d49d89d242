package org.porebound.karaf;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Session;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.porebound.commands.Commands;
import org.porebound.commands.ExitStatus;

/** One command of the {@code porebound} program, with the same options, in Karaf's shell. */
final class ShellCommand implements Command {
  private final BundleContext context;
  private final String name;
  private final String description;

  ShellCommand(BundleContext context, String name, String description) {
    this.context = context;
    this.name = name;
    this.description = description;
  }

  @Override
  public @Nullable Object execute(Session session, List<Object> arguments)
      throws ExecutionException {
    List<String> words =
        Stream.concat(Stream.of(name), arguments.stream().map(String::valueOf)).toList();
    // Karaf leads these streams to the session, or to the pipe, of the thread that uses them.
    PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    try (KarafHost host = new KarafHost(context)) {
      int status = shielded(new FutureTask<>(() -> Commands.execute(host, out, err, words)), host);
      if (status != ExitStatus.DONE) {
        throw new IllegalStateException("porebound:" + name + " ended with status " + status);
      }
    }
    return null;
  }

  /** Ctrl-C interrupts the shell's thread, which would close the files that a run is writing. */
  private int shielded(FutureTask<Integer> work, KarafHost host) throws ExecutionException {
    new Thread(work, "porebound-" + name).start();
    while (true) {
      try {
        return work.get();
      } catch (InterruptedException controlC) {
        host.requestStop();
      }
    }
  }

  @Override
  public String getScope() {
    return "porebound";
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public @Nullable Completer getCompleter(boolean scoped) {
    return null;
  }

  @Override
  public @Nullable Parser getParser() {
    return null;
  }
}
