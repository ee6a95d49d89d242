package org.porebound.dg;

import java.util.List;
import java.util.Locale;
import org.porebound.api.RunContext;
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
  private final Convergence convergence;
  private final SealedPieces sealedPieces;
  private final Predictor predictor;
  private final Chunks vertexChunks;
  private List<WellControl> lastControls = List.of();
  private boolean underWay;

  StepEquations(Assembler assembler, RunContext context) {
    this.assembler = assembler;
    state = assembler.state;
    safeguards = Safeguards.of(assembler.problem, assembler.cells);
    convergence = new Convergence(assembler, context);
    sealedPieces = new SealedPieces(assembler);
    predictor = new Predictor(assembler);
    vertexChunks = new Chunks(assembler.vertices.count, context);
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
    lastControls = List.copyOf(start.wellControls());
    assembler.beginStep(start);
    convergence.beginStep(start.time());
    sealedPieces.beginStep(start.time());
    predictor.guess(start.size(), safeguards);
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
    sealedPieces.tieDown();
    if (!assembler.vertices.allFieldsContinuous()) {
      vertexChunks.forEach(
          (chunk, from, to) -> {
            assembler.vertices.weigh(state.wetting, from, to);
            assembler.vertices.weigh(state.nonwetting, from, to);
          });
    }
    return convergence.error();
  }

  @Override
  public void correct(double[] correction) {

    assembler.cellChunks.forEach(
        (chunk, from, to) -> {
          for (int i = 3 * from; i < 3 * to; i++) {
            state.raisePressure(
                i, safeguards.pressureChange(state.pressure[i], -correction[2 * i]));
            state.saturation[i] += Safeguards.saturationChange(-correction[2 * i + 1]);
          }
        });
    sealedPieces.level();
  }

  private record Trouble(int cell, Phase phase, String description)
      implements DiscreteModel.Trouble {}
}
