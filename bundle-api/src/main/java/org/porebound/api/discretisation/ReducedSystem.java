package org.porebound.api.discretisation;

import org.osgi.annotation.versioning.ConsumerType;
import org.porebound.api.solver.NonlinearSystem;

/**
 * The equations of a step in fewer unknowns, from which the others follow. A simulator tries it
 * first, with the same solvers, and turns to the whole system where that fails.
 *
 * <p>Its error is 1 or less only where that of the whole system is too. To get there, an evaluation
 * may move the unknowns that were left out, and the Jacobian may ignore them.
 */
@ConsumerType
public interface ReducedSystem extends NonlinearSystem {
  /** Takes over the first guess of the step under way, unless it returns false to pass this one. */
  boolean begin();

  /** Gives the first guess back to the whole system, after a solve that did not converge. */
  void abandon();
}
