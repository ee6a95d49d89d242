package org.porebound.sim.run;

import java.io.IOException;
import java.util.Objects;
import org.porebound.api.InputException;
import org.porebound.api.simulation.SimulationException;
import org.porebound.api.simulation.SimulationException.Reason;

/** Words whatever ended a run for its record. */
final class Failures {
  private Failures() {}

  static SimulationException of(Throwable thrown) {
    if (thrown instanceof SimulationException worded) {
      return worded;
    }
    if (thrown instanceof InputException) {
      return new SimulationException(Reason.BAD_INPUT, messageOf(thrown), thrown);
    }
    if (thrown instanceof IOException) {
      return new SimulationException(Reason.OUTPUT_FAILED, messageOf(thrown), thrown);
    }
    return new SimulationException(Reason.UNEXPECTED, thrown.toString(), thrown);
  }

  static String messageOf(Throwable thrown) {
    return Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
  }
}
