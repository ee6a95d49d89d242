package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.discretisation.StepSolution;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Phase;

/** The masses that moved in a converged step, taken from the very terms of its residual. */
final class ConvergedStep implements StepSolution {
  private final Assembler assembler;
  private final State state;
  private final double[] capacities;
  private final double[] massBeforeFluxes;
  private final double[] faceFluxes;

  ConvergedStep(Assembler assembler) {
    this.assembler = assembler;
    state = assembler.state;
    capacities = new double[state.pressure.length];
    massBeforeFluxes = new double[assembler.cells.count];
    faceFluxes = new double[assembler.problem.mesh().faceCount()];
  }

  /** Collects the arrays from the last assembly. */
  void collect() {
    assembler.cellChunks.forEach((chunk, from, to) -> collect(from, to));
    for (Completion completion : assembler.wells.completions()) {
      massBeforeFluxes[completion.cell] +=
          assembler.stepSize() * completion.massRate(state.wetting.equation);
    }
  }

  private void collect(int from, int to) {
    Mesh mesh = assembler.problem.mesh();
    int equation = state.wetting.equation;
    StorageTerm storage = new StorageTerm(assembler.cells, assembler.scheme.storageRule());
    for (int cell = from; cell < to; cell++) {
      storage.visit(state.wetting, cell);
      double known = 0;
      for (int corner = 0; corner < 3; corner++) {
        int at = 3 * cell + corner;
        capacities[at] = storage.capacityAt(corner);
        known += assembler.knownMass[2 * at + equation];
        int face = mesh.face(cell, corner);
        if (mesh.faceCell(face, 0) == cell) {
          faceFluxes[face] = assembler.leaving[equation][at];
        }
      }
      massBeforeFluxes[cell] = known;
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
    return faceFluxes;
  }

  @Override
  public double sourceInflow(Phase phase) {
    int equation = PhaseFields.equationOf(phase);
    double mass = Arrays.stream(assembler.sourceMass[equation]).sum();
    for (Completion completion : assembler.wells.completions()) {
      mass += assembler.stepSize() * completion.massRate(equation);
    }
    return mass;
  }

  @Override
  public double boundaryInflow(Phase phase) {
    double mass = 0;
    for (BoundaryValues.Face face : assembler.boundaries.faces()) {
      mass -= assembler.leaving[PhaseFields.equationOf(phase)][face.half];
    }
    return mass;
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
