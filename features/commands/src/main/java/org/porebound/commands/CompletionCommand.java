package org.porebound.commands;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = {
      "Print the completion script for bash and zsh.",
      "Turn it on with: source <(porebound completion)"
    })
final class CompletionCommand implements Callable<Integer> {
  private final Commands shell;

  CompletionCommand(Commands shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() {
    shell.out.print(AutoComplete.bash("porebound", shell.parser()));
    return ExitStatus.DONE;
  }
}
