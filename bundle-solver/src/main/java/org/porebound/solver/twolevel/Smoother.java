package org.porebound.solver.twolevel;

/** Removes the part of an error that a continuous function cannot describe. */
interface Smoother {
  /** Tells whether factors serve for as long as those of the coarse correction do. */
  boolean toleratesOldFactors();

  /**
   * Improves a guess of the solution of A x = b, which came from the coarse correction.
   *
   * @param refactor whether to factor first. It is done row by row within the sweep, since fetching
   *     the matrix from memory costs as much as the arithmetic.
   */
  void sweep(double[] rightHandSide, double[] solution, boolean refactor);
}
