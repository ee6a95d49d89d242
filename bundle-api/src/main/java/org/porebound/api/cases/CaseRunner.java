package org.porebound.api.cases;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.porebound.api.InputException;

/** The service that runs a case into a result folder. Safe for several threads and runs at once. */
@ProviderType
public interface CaseRunner {
  /**
   * Does all that a run does before its first step, and writes nothing.
   *
   * @return warnings beyond {@link Case#warnings()}
   * @throws InputException if the case cannot be run
   */
  List<String> check(Case input);

  /**
   * Runs a case. A run that fails or is cancelled returns too, with results up to its last good
   * step.
   *
   * @throws InputException if the case cannot be run or resumed, another run holds the folder, or a
   *     step finds a value that cannot be used
   * @throws IOException if results cannot be written; those already written stay whole
   */
  RunRecord run(Case input, RunRequest request) throws IOException;
}
