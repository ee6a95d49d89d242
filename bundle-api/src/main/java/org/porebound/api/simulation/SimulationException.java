package org.porebound.api.simulation;

import org.jspecify.annotations.Nullable;

/** A simulation that cannot go on. The message says when, where and what to try. */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why it cannot go on. Later versions may add reasons. */
  public enum Reason {
    /** No step converged, however short. */
    SOLVER_GAVE_UP,
    /** A plugin threw, returned NaN or broke a guarantee. */
    PLUGIN_FAILED,
    /** A service in use went away, and no replacement came. */
    SERVICE_LOST,
    /** The host or the user asked it to stop. */
    CANCELLED,
    /** In the record of a run only: a step found input that cannot be used. */
    BAD_INPUT,
    /** In the record of a run only: a result file could not be written. */
    OUTPUT_FAILED,
    /** In the record of a run only: any other exception, such as running out of memory. */
    UNEXPECTED
  }

  private final Reason reason;

  /** Makes an exception, with the exception behind it if there is one. */
  public SimulationException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  /** Returns why the simulation cannot go on. */
  public Reason reason() {
    return reason;
  }
}
