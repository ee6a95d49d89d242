package org.porebound.dg;

/** The mass of a phase that leaves a cell through a Gauss point of a face, in kg/s. */
sealed interface EdgeFlux permits PenaltyFlux, UpwindFlux {
  /** Returns a side's share in the average of the drive, from n·K n on both sides. */
  double share(double own, double other);

  /** Returns the penalty on an interior face times h, from n·K n on both sides. */
  double interiorPenalty(double inside, double outside);

  /** Returns the penalty on a pressure boundary times h, from n·K n. */
  double boundaryPenalty(double inside);

  /** Returns the flux on an interior face, and leaves its derivatives in the traces. */
  double interior(PhaseFields phase, FacePoint point, Trace inside, Trace outside);

  /**
   * Returns the flux on a pressure boundary, and leaves its derivatives in the trace, all but the
   * one by the jump of pressure.
   */
  double boundary(PhaseFields phase, FacePoint point, Trace inside);

  /**
   * Returns the derivative of the flux that {@link #boundary} just gave by the jump of pressure.
   */
  double boundaryByJump(PhaseFields phase, FacePoint point, Trace inside);
}
