package org.porebound.api.solver;

import org.osgi.annotation.versioning.ConsumerType;
import org.porebound.api.Configurable;
import org.porebound.api.InputException;
import org.porebound.api.RunContext;
import org.porebound.api.Settings;

/** Solves the linear systems of Newton's method. Register it with a name. */
@ConsumerType
public interface LinearSolver extends Configurable {
  /**
   * Prepares to solve with one matrix, whose values will change and whose pattern will not. A run
   * may open several, with blocks of different sizes.
   *
   * @throws InputException if this solver cannot take a system of this size or kind
   */
  Session open(BlockMatrix matrix, CoarseSpace coarseSpace, Settings settings, RunContext context);

  /** A linear solver at work for one run, on one thread at a time. */
  @ConsumerType
  interface Session {
    /**
     * Solves with the matrix as it now stands, and leaves it and the right-hand side unchanged. A
     * singular matrix or a NaN gives an outcome that has not converged, not an exception.
     *
     * @param solution receives the result; what it held is ignored
     * @param tolerance the share of the right-hand side's Euclidean norm that may remain
     */
    Outcome solve(double[] rightHandSide, double[] solution, double tolerance);

    /** Drops all that was kept from earlier solves, so that later ones do not depend on them. */
    default void reset() {}
  }
}
