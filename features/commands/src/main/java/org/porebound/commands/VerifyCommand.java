package org.porebound.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.porebound.api.InputException;
import org.porebound.api.ServiceCatalog;
import org.porebound.api.ServiceChoice;
import org.porebound.api.Settings;
import org.porebound.api.cases.ConvergenceStudy;
import org.porebound.api.discretisation.Discretisation;
import org.porebound.api.limiter.Limiter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Measure errors and rates against an exact solution.")
final class VerifyCommand extends ServiceCommand {
  private static final int MOST_LEVELS = 10;

  @Option(
      names = "--levels",
      paramLabel = "N",
      description = "Solve with n = 2, 4, ..., 2^N cells along a side. Default: 4.")
  int levels = 4;

  @Option(
      names = "--limiters",
      split = ",",
      paramLabel = "NAME",
      description = "The limiters, in order, or none. Default: none.")
  List<String> limiterNames = new ArrayList<>();

  @Option(
      names = "--flux",
      paramLabel = "penalty|upwind",
      description = "The edge flux. Default: penalty, the paper's.")
  String flux = "penalty";

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "The problem; porebound plugins lists them. Default: paper.")
  String studyName = "paper";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where convergence.csv goes. Default: out/verify.")
  Path folder = Path.of("out", "verify");

  VerifyCommand(Commands shell) {
    super(shell);
  }

  @Override
  int execute() throws IOException {
    if (levels < 1 || levels > MOST_LEVELS) {
      throw new InputException("--levels", "expected 1 to " + MOST_LEVELS + ", found " + levels);
    }
    ServiceCatalog catalog = service(ServiceCatalog.class);
    ConvergenceStudy study = catalog.require(ConvergenceStudy.class, studyName);
    ServiceChoice scheme = scheme(catalog);
    List<ServiceChoice> limiters = limiters(catalog);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }

    List<String> names = limiters.stream().map(ServiceChoice::name).toList();
    String chain = names.isEmpty() ? "none" : String.join(", ", names);
    shell.out.println("Study: " + studyName + "; flux: " + flux + "; limiters: " + chain);
    ConvergenceTable table = new ConvergenceTable();
    shell.out.println(ConvergenceTable.HEADING);
    Path csv = folder.resolve("convergence.csv");
    for (int n = 2; n <= 1 << levels; n *= 2) {
      shell.out.println(
          table.add(n, study.solve(n, scheme, limiters), study.published(n, scheme, limiters)));
      Path draft = Files.writeString(folder.resolve("convergence.csv.part"), table.csv());
      Files.move(draft, csv, StandardCopyOption.ATOMIC_MOVE);
    }
    shell.out.println("Table: " + csv);
    return ExitStatus.DONE;
  }

  private ServiceChoice scheme(ServiceCatalog catalog) {
    ServiceChoice scheme = ServiceChoice.of("dg", Settings.of(Map.of("flux", flux)));
    scheme
        .settings()
        .validatedAgainst(catalog.require(Discretisation.class, scheme.name()).settings());
    return scheme;
  }

  private List<ServiceChoice> limiters(ServiceCatalog catalog) {
    if (limiterNames.equals(List.of("none")) || limiterNames.equals(List.of(""))) {
      return List.of();
    }
    List<String> names = limiterNames.stream().map(String::strip).toList();
    names.forEach(name -> catalog.require(Limiter.class, name));
    return names.stream().map(ServiceChoice::of).toList();
  }
}
