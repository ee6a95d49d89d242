package org.porebound.dg.step;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.porebound.api.RunContext;
import org.porebound.api.discretisation.Carryover;
import org.porebound.api.discretisation.DiscreteModel;
import org.porebound.api.discretisation.HeldSlopes;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.model.Problem;
import org.porebound.api.model.WellControl;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;
import org.porebound.api.solver.NonlinearSystem;
import org.porebound.dg.flux.MeanFlux;
import org.porebound.dg.terms.MeanFlow;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;

/** The equations of one step, as a nonlinear solver sees them. */
public final class StepEquations implements NonlinearSystem {
  /** A cell that a linear solve leaves more than this to hold would start a front of its own. */
  private static final double HARMLESS_PORE_VOLUMES = 0.1;

  public final Convergence convergence;
  final KnownMass known;
  final TimeBlend blend;
  final CornerView view;

  // By corner. The fit between two solves and the converged step take turns to fill them.
  final double[] cornerSaturation;
  final double[] cornerCapacities;

  private final Assembler assembler;
  private final Space space;
  private final State state;
  private final Vacuum vacuum;
  private final Safeguard guard;
  private final @Nullable FittedSlopes slopes;
  private final @Nullable TwoPointFallback fallback;
  private final SealedPieces sealedPieces;
  private final Predictor predictor;
  private final FlipReach flipReach = new FlipReach();

  private @Nullable StepStart start;
  private @Nullable List<WellControl> lastControls;
  private boolean underWay;

  public StepEquations(Problem problem, Scheme scheme, Assembler assembler, RunContext context) {
    this.assembler = assembler;
    space = assembler.space;
    state = assembler.state;
    cornerSaturation = new double[space.mesh.cornerCount()];
    cornerCapacities = new double[cornerSaturation.length];
    known = new KnownMass(problem, scheme, assembler);
    PressureLevels levels = new PressureLevels(problem, assembler);
    blend = new TimeBlend(assembler, known, levels);
    vacuum = Vacuum.of(space, state);
    convergence = new Convergence(scheme, assembler, context);
    sealedPieces = new SealedPieces(assembler, known.sources);
    if (assembler.flow instanceof MeanFlow flow) {
      guard = new MeanSafeguard(space.pores, state, vacuum, flow.outflows());
      slopes =
          scheme.slopes() == Scheme.Slopes.HELD
              ? new FittedSlopes(assembler, flow.slopes(), cornerSaturation, cornerCapacities)
              : null;
      CornerPressure pressure =
          new CornerPressure(space, state, assembler.boundary, problem.gravity());
      fallback =
          space.gradients > 0 ? new TwoPointFallback(space, levels, state.twoPoint, context) : null;
      view = new MeanView(space, state, pressure, slopes);
    } else {
      guard = new Safeguard.OfNodes(space, state, vacuum);
      slopes = null;
      fallback = null;
      view = new LinearView(space, state, assembler.nodes);
    }
    predictor = new Predictor(space, state, guard, scheme.tolerance());
  }

  public Optional<HeldSlopes> heldSlopes() {
    return Optional.ofNullable(slopes);
  }

  /** Tells whether some step might be refused because its rates do not balance. */
  public boolean needsBalancedRates() {
    return !sealedPieces.isEmpty();
  }

  public void begin(StepStart start) {
    boolean afterFailure = underWay;
    predictor.recall(start.carryover());
    // After a failed attempt or a change at a well, the past says little of this step.
    if (underWay || (lastControls != null && !start.wellControls().equals(lastControls))) {
      predictor.forget();
    }
    underWay = true;
    flipReach.beginStep();
    this.start = start;
    lastControls = List.copyOf(start.wellControls());
    known.beginStep(start);
    assembler.wells.beginStep(start);
    assembler.aquifers.beginStep(start);
    assembler.flow.beginStep(blend.beginStep(start));
    view.beginStep(start);
    if (fallback != null) {
      fallback.beginStep(start, afterFailure);
    }
    convergence.beginStep(start, known);
    sealedPieces.beginStep(start);
    guess();
  }

  /** Returns the start of the step under way. */
  public StepStart start() {
    return Objects.requireNonNull(start);
  }

  /** Goes back to the first guess of the step. */
  public void guessAgain() {
    state.read(start().pressure(), start().saturation(), 0, space.cells.count);
    guess();
  }

  /** Takes the present state for the solution of the step. */
  public void accept() {
    underWay = false;
    predictor.remember(start().size());
  }

  /** Adds what the next step's equations and its first guess need of this one. */
  Carryover addTo(Carryover next) {
    return predictor.addTo(fallback == null ? next : fallback.addTo(next));
  }

  /** Lets go of the last step's arrays, to make room for writing this one out. */
  void releaseStart() {
    start = null;
    blend.releaseLastFlows();
  }

  public void forgetEarlierSteps() {
    underWay = false;
    lastControls = null;
    predictor.forget();
  }

  public DiscreteModel.Trouble trouble() {
    return Trouble.of(space, state, vacuum, residual(), convergence.worstBalance());
  }

  @Override
  public BlockMatrix jacobian() {
    return assembler.balances.jacobian;
  }

  @Override
  public CoarseSpace coarseSpace() {
    return assembler.nodes;
  }

  @Override
  public double[] residual() {
    return assembler.balances.residual;
  }

  @Override
  public double evaluate() {
    return assemble(false);
  }

  @Override
  public double linearise() {
    double error = assemble(true);
    tieDown(jacobian());
    return error;
  }

  private double assemble(boolean withJacobian) {
    assembler.assemble(withJacobian);
    double error = view.slack() > 1 ? convergence.roughError(view.slack()) : convergence.error();
    return error <= 1 && fallback != null && fallback.intervenes() ? assemble(withJacobian) : error;
  }

  @Override
  public boolean damp() {
    if (assembler.flow instanceof MeanFlow flow) {
      double missed = PseudoStorage.add(space, assembler.balances, assembler.nodes);
      flow.anticipateFlips(flipReach.next(missed));
    }
    return space.nodes == 1;
  }

  @Override
  public double harmlessResidual() {
    return space.nodes == 1 ? HARMLESS_PORE_VOLUMES : Double.POSITIVE_INFINITY;
  }

  /** Makes a matrix with the cells' blocks regular where nothing fixes the level of pressure. */
  public void tieDown(BlockMatrix matrix) {
    sealedPieces.tieDown(matrix);
  }

  @Override
  public void correct(double[] correction) {
    if (fallback != null) {
      fallback.noteIteration(residual());
    }

    correct(correction, node -> space.stride * node);
  }

  /** Subtracts a correction, given where that of each node starts in it. */
  public void correct(double[] correction, IntUnaryOperator startOfNode) {
    space.chunks.forEach(
        (from, to) -> {
          for (int node = space.nodes * from; node < space.nodes * to; node++) {
            int at = startOfNode.applyAsInt(node);
            guard.correct(node, -correction[at], -correction[at + 1]);
            for (int j = 0; j < space.gradients; j++) {
              state.gradients[space.gradients * node + j] -= correction[at + MeanFlux.GRADIENT + j];
            }
          }
        });
    sealedPieces.level();
    assembler.wells.follow();
  }

  private void guess() {
    if (!predictor.guess(start().size())) {
      view.guessFrom(start());
    }
    sealedPieces.level();
    assembler.wells.follow();
  }
}
