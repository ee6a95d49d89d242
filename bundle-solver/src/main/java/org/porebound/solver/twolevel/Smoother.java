package org.porebound.solver.twolevel;

/** Removes the part of an error that a continuous function cannot describe. */
interface Smoother {
  /** Takes in the matrix's present values. */
  void update();

  /** Improves a guess of the solution of A x = b, which came from the coarse correction. */
  void sweep(double[] rightHandSide, double[] solution);
}
