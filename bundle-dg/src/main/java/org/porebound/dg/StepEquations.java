package org.porebound.dg;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.porebound.api.discretisation.DiscreteModel;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.model.Phase;
import org.porebound.api.model.WellControl;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;
import org.porebound.api.solver.NonlinearSystem;

/** The equations of one step, as a nonlinear solver sees them. */
final class StepEquations implements NonlinearSystem {
  private final Assembler assembler;
  private final State state;
  private final Safeguards safeguards;
  final Convergence convergence;
  final SealedPieces sealedPieces;
  private final Predictor predictor;
  private @Nullable StepStart start;
  private List<WellControl> lastControls = List.of();
  private boolean underWay;

  StepEquations(Assembler assembler) {
    this.assembler = assembler;
    state = assembler.state;
    safeguards = Safeguards.of(assembler.problem, assembler.cells);
    convergence = new Convergence(assembler);
    sealedPieces = new SealedPieces(assembler);
    predictor = new Predictor(assembler);
  }

  Safeguards safeguards() {
    return safeguards;
  }

  /** Tells whether some step might be refused because its rates do not balance. */
  boolean needsBalancedRates() {
    return !sealedPieces.isEmpty();
  }

  void begin(StepStart start) {
    // After a failed attempt or a change at a well, the past says little of this step.
    if (underWay || !start.wellControls().equals(lastControls)) {
      predictor.forget();
    }
    underWay = true;
    this.start = start;
    lastControls = List.copyOf(start.wellControls());
    assembler.beginStep(start);
    convergence.beginStep(start.time());
    sealedPieces.beginStep(start.time());
    guess();
  }

  /** Goes back to the first guess of the step. */
  void guessAgain() {
    state.copyFrom(Objects.requireNonNull(start), 0, assembler.cells.count);
    guess();
  }

  private void guess() {
    predictor.guess(assembler.balances.stepSize, safeguards);
    sealedPieces.level();
  }

  void accept() {
    underWay = false;
    predictor.remember(assembler.balances.stepSize);
  }

  void forgetEarlierSteps() {
    predictor.forget();
  }

  DiscreteModel.Trouble trouble() {
    for (int corner = 0; corner < state.pressure.length; corner++) {
      if (safeguards.isNearVacuum(state.pressure[corner])) {
        boolean wettingIsSofter =
            state.wetting.density(safeguards.vacuum()) / state.wetting.densityAtZero
                < state.nonwetting.density(safeguards.vacuum()) / state.nonwetting.densityAtZero;
        return new Trouble(
            corner / 3,
            wettingIsSofter ? Phase.WETTING : Phase.NONWETTING,
            String.format(
                Locale.ROOT,
                "the pressure fell to %.4g Pa, where a density or the porosity vanishes; either more is being taken out than can flow there, or a steep front undershoots, which scheme.storage = \"lumped\" tames",
                state.pressure[corner]));
      }
    }
    int row = convergence.worstBalance();
    return new Trouble(
        row / Pattern.BLOCK,
        row % 2 == state.wetting.equation ? Phase.WETTING : Phase.NONWETTING,
        String.format(
            Locale.ROOT,
            "its balance misses by %.2g pore volumes, at saturation %.4g and pressure %.4g Pa",
            Math.abs(assembler.balances.residual[row]),
            state.saturation[row / 2],
            state.pressure[row / 2]));
  }

  @Override
  public BlockMatrix jacobian() {
    return assembler.balances.jacobian;
  }

  @Override
  public CoarseSpace coarseSpace() {
    return assembler.vertices;
  }

  @Override
  public double[] residual() {
    return assembler.balances.residual;
  }

  @Override
  public double evaluate() {
    assembler.assemble(false);
    return convergence.error();
  }

  @Override
  public double linearise() {
    assembler.assemble(true);
    sealedPieces.tieDown(jacobian());
    if (!assembler.vertices.allFieldsContinuous()) {
      assembler.vertexChunks.forEach(
          (from, to) -> {
            assembler.vertices.weigh(state.wetting, from, to);
            assembler.vertices.weigh(state.nonwetting, from, to);
          });
    }
    return convergence.error();
  }

  @Override
  public void correct(double[] correction) {
    correct(correction, null);
  }

  /**
   * Subtracts a correction that is given for each corner or, with their vertices, for each of
   * those.
   */
  void correct(double[] correction, int @Nullable [] vertexOfCorner) {
    assembler.cellChunks.forEach(
        (from, to) -> {
          for (int i = 3 * from; i < 3 * to; i++) {
            int at = 2 * (vertexOfCorner == null ? i : vertexOfCorner[i]);
            state.raisePressure(i, safeguards.pressureChange(state.pressure[i], -correction[at]));
            state.saturation[i] += Safeguards.saturationChange(-correction[at + 1]);
          }
        });
    sealedPieces.level();
  }

  private record Trouble(int cell, Phase phase, String description)
      implements DiscreteModel.Trouble {}
}
