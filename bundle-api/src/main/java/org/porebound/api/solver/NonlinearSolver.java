package org.porebound.api.solver;

import org.osgi.annotation.versioning.ConsumerType;
import org.porebound.api.Configurable;
import org.porebound.api.RunContext;
import org.porebound.api.Settings;

/** Solves the equations of one time step. Register it with a name. */
@ConsumerType
public interface NonlinearSolver extends Configurable {
  /**
   * Prepares to solve one system again and again, with a solver opened on its Jacobian. A run whose
   * discretisation has a reduced system opens a session for that too.
   */
  Session open(
      NonlinearSystem system, LinearSolver.Session linear, Settings settings, RunContext context);

  /** A nonlinear solver at work for one run, on one thread at a time. */
  @ConsumerType
  @FunctionalInterface
  interface Session {
    /** Iterates from the system's present guess, and ends with an evaluation of the last one. */
    Outcome solve();
  }
}
