package org.porebound.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.porebound.api.cases.RunRecord;
import org.porebound.api.cases.RunRequest;
import org.porebound.api.cases.SweepRunner;
import org.porebound.api.cases.SweepRunner.Member;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Run every combination of some values, and compare them.")
final class SweepCommand extends ServiceCommand {
  @Mixin CaseOptions source = new CaseOptions();
  @Mixin RunOptions options = new RunOptions();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=a,b,...",
      description = "A key of the case, and the values to give it.")
  List<String> variations = new ArrayList<>();

  @Option(
      names = "--prepare",
      description = "Write the members' folders and list them. Run nothing.")
  boolean prepare;

  SweepCommand(Commands shell) {
    super(shell);
  }

  @Override
  int execute() throws IOException {
    String name = String.valueOf(source.file.getFileName()).replaceFirst("\\.[^.]*$", "");
    RunRequest request = options.request(name + "-sweep");
    SweepRunner runner = service(SweepRunner.class);
    if (prepare) {
      runner
          .prepare(source.file, source.overrides, variations, request.folder())
          .forEach(shell.out::println);
      return ExitStatus.DONE;
    }
    RunRequest monitored = request.withMonitor(new Monitor(shell));
    List<Member> members =
        runner.run(source.file, source.overrides, variations, monitored, this::finished);
    members.forEach(member -> shell.out.println(describe(member) + "  " + member.folder()));
    shell.out.println("table   " + request.folder().resolve("sweep.csv"));
    shell.out.println("report  " + request.folder().resolve("sweep.html"));
    List<RunRecord.Status> ends = members.stream().map(Member::status).toList();
    if (ends.contains(RunRecord.Status.INTERRUPTED)) {
      return shell.interrupted("some members have not finished");
    }
    return ends.contains(RunRecord.Status.FAILED) ? ExitStatus.SOLVER_GAVE_UP : ExitStatus.DONE;
  }

  private void finished(Member member) {
    if (member.failure().isPresent()) {
      shell.warn(describe(member) + ": " + member.failure().get());
    } else if (!options.quiet) {
      shell.err.println(describe(member));
    }
  }

  private static String describe(Member member) {
    return member.status().name().toLowerCase(Locale.ROOT)
        + "  "
        + member.values().entrySet().stream()
            .map(value -> value.getKey() + "=" + value.getValue())
            .collect(Collectors.joining(" "));
  }
}
