package org.porebound.solver.twolevel;

/** An approximate inverse whose factors are costly, and so are kept while the matrix changes. */
interface Preconditioner {
  /** Returns what {@link #refresh()} costs, counted in iterations. */
  double refreshCost();

  /** Factors for the matrix as it now stands, and tells whether it was regular. */
  boolean refresh();

  /** Notes that a solve begins, so the matrix may have changed. */
  default void beginSolve() {}

  /** Notes that old factors did not serve, so nothing more should be kept of them. */
  default void distrust() {}

  /** x ≈ A⁻¹ b. */
  void apply(double[] rightHandSide, double[] solution);
}
