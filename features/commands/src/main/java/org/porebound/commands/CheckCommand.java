package org.porebound.commands;

import org.porebound.api.cases.Case;
import org.porebound.api.cases.CaseReader;
import org.porebound.api.cases.CaseRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Validate a case and show what it means. Run nothing.")
final class CheckCommand extends ServiceCommand {
  @Mixin CaseOptions source = new CaseOptions();

  CheckCommand(Commands shell) {
    super(shell);
  }

  @Override
  int execute() {
    Case input = service(CaseReader.class).read(source.file, source.overrides);
    input.warnings().forEach(shell::warn);
    service(CaseRunner.class).check(input).forEach(shell::warn);
    input.describe().lines().forEach(shell.out::println);
    return ExitStatus.DONE;
  }
}
