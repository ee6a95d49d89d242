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

  SweepCommand(Commands shell) {
    super(shell);
  }

  @Override
  int execute() throws IOException {
    String name = String.valueOf(source.file.getFileName()).replaceFirst("\\.[^.]*$", "");
    RunRequest request = options.request(name + "-sweep").withMonitor(new Monitor(shell));
    List<Member> members =
        service(SweepRunner.class)
            .run(source.file, source.overrides, variations, request, this::finished);
    members.forEach(member -> shell.out.println(describe(member) + "  " + member.folder()));
    shell.out.println("table   " + request.folder().resolve("sweep.csv"));
    shell.out.println("report  " + request.folder().resolve("sweep.html"));
    return members.stream().allMatch(member -> member.status() == RunRecord.Status.COMPLETED)
        ? ExitStatus.DONE
        : ExitStatus.OTHER;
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
