package org.porebound.commands;

import org.porebound.api.simulation.SimulationException;

/** How a command ended. Scripts rely on these numbers. */
public final class ExitStatus {
  /** The work is done. */
  public static final int DONE = 0;

  /** Anything that has no status of its own, such as an interruption or a plugin's failure. */
  public static final int OTHER = 1;

  /** The input or the usage was wrong. */
  public static final int WRONG_INPUT = 2;

  /** No step converged. */
  public static final int SOLVER_GAVE_UP = 3;

  private ExitStatus() {}

  static int of(SimulationException failure) {
    return failure.reason() == SimulationException.Reason.SOLVER_GAVE_UP ? SOLVER_GAVE_UP : OTHER;
  }
}
