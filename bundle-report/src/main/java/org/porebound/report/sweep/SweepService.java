package org.porebound.report.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.porebound.api.InputException;
import org.porebound.api.cases.Case;
import org.porebound.api.cases.CaseReader;
import org.porebound.api.cases.CaseRunner;
import org.porebound.api.cases.RunRequest;
import org.porebound.api.cases.SweepRunner;
import org.porebound.report.page.Page;
import org.porebound.report.page.RunView;

/** Sweeps on top of the services that read and run single cases. */
@Component
public final class SweepService implements SweepRunner {
  private final CaseReader reader;
  private final CaseRunner runner;

  /** Makes the service. */
  @Activate
  public SweepService(@Reference CaseReader reader, @Reference CaseRunner runner) {
    this.reader = reader;
    this.runner = runner;
  }

  @Override
  public List<Member> run(
      Path caseFile,
      List<String> overrides,
      List<String> variations,
      RunRequest request,
      Consumer<Member> finished)
      throws IOException {
    List<Combination> combinations = Combination.allOf(variations, overrides);
    Function<Combination, Case> read =
        each -> reader.read(caseFile, each.overridesAfter(overrides));
    Page page = Page.ofSweep(firstReadable(combinations, read), overrides);
    Files.createDirectories(request.folder());
    Sweep sweep = new Sweep(combinations, read, runner, request, finished);
    try {
      List<Outcome> members = sweep.run();
      WholeFile.replace(
          request.folder().resolve("sweep.csv"), out -> SweepTable.write(members, out));
      Map<String, Map<String, String>> values = new LinkedHashMap<>();
      combinations.forEach(each -> values.put(each.name(), each.values()));
      List<RunView> views = members.stream().map(Outcome::view).toList();
      WholeFile.replace(
          request.folder().resolve("sweep.html"), out -> page.writeSweep(values, views, out));
      return List.copyOf(members);
    } finally {
      // Only now, since a thread that is marked as interrupted may fail to write files.
      if (sweep.wasInterrupted()) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public List<Path> prepare(
      Path caseFile, List<String> overrides, List<String> variations, Path folder)
      throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Combination combination : Combination.allOf(variations, overrides)) {
      Path own = folder.resolve(combination.name());
      StandaloneCase.write(reader.read(caseFile, combination.overridesAfter(overrides)), own);
      folders.add(own);
    }
    return folders;
  }

  /** A fault that every member has, such as a misspelt key, is the sweep's and not a member's. */
  private static Case firstReadable(
      List<Combination> combinations, Function<Combination, Case> read) {
    List<InputException> faults = new ArrayList<>();
    for (Combination combination : combinations) {
      try {
        return read.apply(combination);
      } catch (InputException e) {
        faults.add(e);
      }
    }
    throw faults.get(0);
  }
}
