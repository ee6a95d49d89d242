package org.porebound.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputException;
import org.porebound.api.cases.RunRequest;
import picocli.CommandLine.Option;

/** Where and how a command runs cases. */
final class RunOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: one in out/, named after the case.")
  @Nullable Path folder;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  @Nullable Integer threads;

  @Option(names = "--resume", description = "Go on from the last checkpoint in the result folder.")
  boolean resume;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  RunRequest request(String defaultName) {
    RunRequest request =
        RunRequest.into(folder == null ? Path.of("out", defaultName) : folder).withResume(resume);
    if (threads == null) {
      return request;
    }
    if (threads < 1) {
      throw new InputException("--threads", "expected at least 1, found " + threads);
    }
    return request.withThreads(threads);
  }
}
