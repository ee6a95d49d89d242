package org.porebound.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.porebound.api.InputException;
import picocli.CommandLine.Option;

/** A command that uses services, and so can take plugins. */
abstract class ServiceCommand implements Callable<Integer> {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load the jars in this folder too, and follow changes to it.")
  List<Path> pluginFolders = new ArrayList<>();

  final Commands shell;

  ServiceCommand(Commands shell) {
    this.shell = shell;
  }

  /** Does the work, and returns an {@link ExitStatus}. */
  abstract int execute() throws IOException;

  @Override
  public final Integer call() throws IOException {
    for (Path folder : pluginFolders) {
      if (!Files.isDirectory(folder)) {
        throw new InputException("--plugins", "expected a folder of jars; " + folder + " is none");
      }
      shell.host.addPlugins(folder);
    }
    return execute();
  }

  final <T> T service(Class<T> type) {
    return shell.host.service(type);
  }
}
