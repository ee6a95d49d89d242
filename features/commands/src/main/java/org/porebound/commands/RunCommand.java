package org.porebound.commands;

import java.io.IOException;
import org.porebound.api.cases.Case;
import org.porebound.api.cases.CaseReader;
import org.porebound.api.cases.CaseRunner;
import org.porebound.api.cases.RunRecord;
import org.porebound.api.cases.RunRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Run a case.")
final class RunCommand extends ServiceCommand {
  @Mixin CaseOptions source = new CaseOptions();
  @Mixin RunOptions options = new RunOptions();

  RunCommand(Commands shell) {
    super(shell);
  }

  @Override
  int execute() throws IOException {
    Case input = service(CaseReader.class).read(source.file, source.overrides);
    RunRequest request = options.request(input.name());
    Progress.Style style = Progress.Style.of(options.quiet, shell.host.isTerminal());
    RunRecord run;
    try (Progress progress =
        new Progress(shell.err, style, input.options().time().end(), System::nanoTime)) {
      Monitor monitor = new Monitor(shell, progress);
      run = service(CaseRunner.class).run(input, request.withMonitor(monitor));
    }
    RunSummary.lines(input, run, request.folder()).forEach(shell.out::println);
    if (run.status() == RunRecord.Status.INTERRUPTED) {
      return shell.interrupted(run.failure().map(Throwable::getMessage).orElse("stopped"));
    }
    return run.failure().map(shell::fail).orElse(ExitStatus.DONE);
  }
}
