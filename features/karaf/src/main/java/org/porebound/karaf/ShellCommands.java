package org.porebound.karaf;

import java.util.List;
import org.apache.karaf.shell.api.console.Registry;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Adds the commands of the scope {@code porebound} to the shell, for as long as there is one. */
@Component
public final class ShellCommands {
  private final Registry registry;
  private final List<ShellCommand> commands;

  /** Registers the commands. */
  @Activate
  public ShellCommands(BundleContext context, @Reference SessionFactory shell) {
    registry = shell.getRegistry();
    commands =
        List.of(
            new ShellCommand(context, "run", "Run a case."),
            new ShellCommand(context, "check", "Validate a case and show what it means."),
            new ShellCommand(context, "plugins", "List Porebound's services."));
    commands.forEach(registry::register);
  }

  @Deactivate
  void deactivate() {
    commands.forEach(registry::unregister);
  }
}
