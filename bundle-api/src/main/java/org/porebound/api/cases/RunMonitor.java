package org.porebound.api.cases;

import org.osgi.annotation.versioning.ConsumerType;
import org.porebound.api.simulation.StepReport;

/** Follows a run on behalf of its user. All calls come on the thread that started the run. */
@ConsumerType
public interface RunMonitor {
  /** Hears of the state that the run starts from, and then of each accepted step. */
  default void progress(StepReport step) {}

  /** Hears of something that the user should know, the case's own warnings included. */
  default void warning(String message) {}

  /** Is asked often; true ends the run as {@link RunRecord.Status#INTERRUPTED}. */
  default boolean isCancelled() {
    return false;
  }
}
