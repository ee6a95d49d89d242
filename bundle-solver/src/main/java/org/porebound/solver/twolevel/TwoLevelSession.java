package org.porebound.solver.twolevel;

import org.porebound.api.RunContext;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;
import org.porebound.api.solver.LinearSolver;
import org.porebound.api.solver.Outcome;

/**
 * Solves by GMRES, preconditioned by a coarse correction and then one sweep of a smoother. The
 * coarse factors are kept for as long as that pays.
 */
final class TwoLevelSession implements LinearSolver.Session {
  /** Old factors get this many iterations before new ones are tried. */
  private static final int PATIENCE = 16;

  private final CoarseCorrection coarse;
  private final Smoother smoother;
  private final Gmres gmres;
  private final RefreshPolicy policy;
  private final int maxIterations;
  private boolean refactorSmoother = true;

  TwoLevelSession(BlockMatrix matrix, CoarseSpace space, int maxIterations, RunContext context) {
    this.maxIterations = maxIterations;
    Parts parts = new Parts(matrix.blockRowCount());
    VertexNodes nodes = new VertexNodes(space);
    BlockRows rows = new BlockRows(matrix, parts);
    coarse = new CoarseCorrection(matrix, space, nodes, context);
    smoother =
        space.allFieldsContinuous()
            ? new JumpSmoother(matrix, nodes, new VertexRings(matrix, nodes, parts), context)
            : new IluSmoother(matrix, rows, context);
    gmres = new Gmres(rows, this::precondition, context);
    policy = new RefreshPolicy(coarse.factorCostInIterations());
  }

  @Override
  public Outcome solve(double[] rightHandSide, double[] solution, double tolerance) {
    refactorSmoother |= !smoother.toleratesOldFactors();
    int wasted = 0;
    if (!policy.isDue()) {
      int limit = Math.min(PATIENCE + policy.expectedIterations(tolerance), maxIterations);
      if (gmres.solve(rightHandSide, solution, tolerance, limit)) {
        policy.recordSolve(gmres.iterations(), gmres.reduction());
        return Outcome.converged(gmres.iterations());
      }
      wasted = gmres.iterations();
      refactorSmoother = true;
    }
    policy.forget();
    if (!coarse.update()) {
      reset();
      return Outcome.failed(wasted, "the coarse matrix is singular");
    }
    if (!gmres.solve(rightHandSide, solution, tolerance, maxIterations)) {
      reset();
      return Outcome.failed(
          wasted + gmres.iterations(),
          "GMRES did not converge in " + gmres.iterations() + " iterations");
    }
    policy.recordSolve(gmres.iterations(), gmres.reduction());
    return Outcome.converged(wasted + gmres.iterations());
  }

  @Override
  public void reset() {
    policy.forget();
    refactorSmoother = true;
  }

  private void precondition(double[] residual, double[] correction) {
    coarse.apply(residual, correction);
    smoother.sweep(residual, correction, refactorSmoother);
    refactorSmoother = false;
  }
}
