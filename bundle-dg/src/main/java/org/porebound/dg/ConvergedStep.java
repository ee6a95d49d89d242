package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.discretisation.StepSolution;
import org.porebound.api.model.Phase;

/** The masses that moved in a converged step, taken from the very terms of its residual. */
final class ConvergedStep implements StepSolution {
  private final Assembler assembler;
  private final State state;
  private final double[] capacities;
  private final double[] massBeforeFluxes;
  private final double[] boundaryInflow = new double[2];

  ConvergedStep(Assembler assembler) {
    this.assembler = assembler;
    state = assembler.state;
    capacities = new double[state.pressure.length];
    massBeforeFluxes = new double[assembler.cells.count];
  }

  /** Collects the arrays from the last assembly. */
  void collect() {
    assembler.cellChunks.forEach(this::collect);
    Arrays.fill(boundaryInflow, 0);
    for (BoundaryFace face : assembler.boundary) {
      boundaryInflow[0] -= assembler.balances.crossed[0][face.meshFace];
      boundaryInflow[1] -= assembler.balances.crossed[1][face.meshFace];
    }
    for (Completion completion : assembler.wells.completions()) {
      massBeforeFluxes[completion.cell] +=
          assembler.balances.stepSize * completion.massRate(state.wetting.equation);
    }
  }

  private void collect(int from, int to) {
    double[] known = assembler.balances.knownMass;
    StorageTerm storage = new StorageTerm(assembler.cells, assembler.scheme.storage());
    for (int cell = from; cell < to; cell++) {
      storage.visit(state.wetting, cell);
      capacities[3 * cell] = storage.capacityAt(0);
      capacities[3 * cell + 1] = storage.capacityAt(1);
      capacities[3 * cell + 2] = storage.capacityAt(2);
      int at = Pattern.BLOCK * cell + state.wetting.equation;
      massBeforeFluxes[cell] = known[at] + known[at + 2] + known[at + 4];
    }
  }

  @Override
  public double[] pressure() {
    return state.pressure;
  }

  @Override
  public double[] saturation() {
    return state.saturation;
  }

  @Override
  public double[] wettingCapacities() {
    return capacities;
  }

  @Override
  public double[] wettingMassBeforeFluxes() {
    return massBeforeFluxes;
  }

  @Override
  public double[] wettingFaceFluxes() {
    return assembler.balances.crossed[state.wetting.equation];
  }

  @Override
  public double sourceInflow(Phase phase) {
    int equation = PhaseFields.equationOf(phase);
    double mass = 0;
    for (SourceTerm source : assembler.sources) {
      mass += source.equation == equation ? Arrays.stream(source.mass).sum() : 0;
    }
    for (Completion completion : assembler.wells.completions()) {
      mass += assembler.balances.stepSize * completion.massRate(equation);
    }
    return mass;
  }

  @Override
  public double boundaryInflow(Phase phase) {
    return boundaryInflow[PhaseFields.equationOf(phase)];
  }

  @Override
  public double wellRate(int well, Phase phase) {
    return assembler.wells.massRate(well, PhaseFields.equationOf(phase));
  }

  @Override
  public double wellPressure(int well) {
    return assembler.wells.pressure(well);
  }
}
