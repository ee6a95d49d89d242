package org.porebound.dg;

import java.util.Optional;
import org.porebound.api.discretisation.ReducedSystem;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;

/**
 * A step with the paper's flux, in one pressure and one saturation for each vertex.
 *
 * <p>What leaves one corner through an interior face enters another at the same vertex, so the sum
 * of the balances at a vertex has no face terms. A stiff penalty keeps the jumps so small that
 * those sums hardly feel them. Newton's method therefore solves the sums for the continuous part,
 * at a fraction of the cost, and {@link SaturationJumps} then settles each corner's own balance.
 * The result has to pass the same test as a solution of the whole system.
 */
final class ContinuousSystem implements ReducedSystem {
  /** Jumps of pressure are left at zero, so their effect must be this far below the tolerance. */
  private static final double NEGLIGIBLE = 1e-2;

  private static final int MOST_JUMP_ROUNDS = 8;
  private static final int LONGEST_PAUSE = 32;

  private final StepEquations whole;
  private final Assembler assembler;
  private final State state;
  private final VertexSums sums;
  private final SaturationJumps jumps;
  private final double conductanceOverPenalty;

  // After a failure some steps are passed, and twice as many after each further one.
  private int pause;
  private int stepsToPass;

  private ContinuousSystem(
      StepEquations whole, Assembler assembler, CornerRings rings, double sigma) {
    this.whole = whole;
    this.assembler = assembler;
    state = assembler.state;
    sums = new VertexSums(assembler);
    jumps = new SaturationJumps(assembler, rings);
    double best = 0;
    for (int cell = 0; cell < assembler.cells.count; cell++) {
      best = Math.max(best, assembler.cells.conductance(cell));
    }
    conductanceOverPenalty = best / (sigma * assembler.problem.thickness());
  }

  /** Returns the system, if a penalty ties together the pressures at each vertex. */
  static Optional<ContinuousSystem> of(StepEquations whole, Assembler assembler) {
    if (!(assembler.scheme.flux() instanceof PenaltyFlux flux)
        || assembler.state.nonwetting.capillary) {
      return Optional.empty();
    }
    return CornerRings.of(assembler.problem.mesh(), assembler.vertices)
        .map(rings -> new ContinuousSystem(whole, assembler, rings, flux.sigma()));
  }

  /** Forgets earlier failures. */
  void reset() {
    pause = 0;
    stepsToPass = 0;
  }

  @Override
  public boolean begin() {
    if (!isStiffFor(state.wetting) || !isStiffFor(state.nonwetting)) {
      return false;
    }
    if (stepsToPass > 0) {
      stepsToPass--;
      return false;
    }
    assembler.vertexChunks.forEach(
        (from, to) -> assembler.vertices.closeJumps(state.pressure, from, to));
    jumps.beginStep();
    return true;
  }

  @Override
  public void abandon() {
    stepsToPass = pause;
    pause = Math.min(LONGEST_PAUSE, Math.max(1, 2 * pause));
    whole.guessAgain();
  }

  @Override
  public BlockMatrix jacobian() {
    return sums.jacobian;
  }

  @Override
  public CoarseSpace coarseSpace() {
    return sums;
  }

  @Override
  public double[] residual() {
    return sums.residual;
  }

  @Override
  public double evaluate() {
    return judge(errorOfSums(false));
  }

  @Override
  public double linearise() {
    double error = errorOfSums(true);
    whole.sealedPieces.tieDown(sums.cellBlocks);
    sums.sumJacobian();
    return judge(error);
  }

  @Override
  public void correct(double[] correction) {
    whole.correct(correction, assembler.vertices.vertexOfNode());
  }

  /** A jump of pressure is about ρ λ K / σ of the fall of pressure over a cell. */
  private boolean isStiffFor(PhaseFields phase) {
    double carried = phase.fluidity * assembler.vertices.typicalDensity(phase.equation);
    return carried * conductanceOverPenalty <= NEGLIGIBLE * assembler.scheme.tolerance();
  }

  private double errorOfSums(boolean withJacobian) {
    assembler.assembleCells(sums.cellBlocks, withJacobian);
    sums.sumResidual();
    return whole.convergence.errorOfSums(sums.residual);
  }

  /** Once the sums hold, settles the jumps and returns the error of the whole system. */
  private double judge(double errorOfSums) {
    if (!(errorOfSums <= 1)) {
      return errorOfSums;
    }
    assembler.addWettingFaces();
    for (int round = 0; round < MOST_JUMP_ROUNDS; round++) {
      jumps.settle();
      double error = errorOfSums(false);
      if (!(error <= 1)) {
        return error;
      }
      assembler.addWettingFaces();
      error = whole.convergence.error();
      if (error <= 1) {
        pause = 0;
        return error;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
