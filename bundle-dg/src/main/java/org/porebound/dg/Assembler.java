package org.porebound.dg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.porebound.api.Chunks;
import org.porebound.api.RunContext;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.solver.BlockMatrix;

/** Sums the terms of the weak form into the residual and the Jacobian, chunk by chunk of cells. */
final class Assembler {
  final Problem problem;
  final Scheme scheme;
  final State state;
  final CellGeometry cells;
  final Chunks cellChunks;
  final Chunks vertexChunks;
  final Balances balances;
  final InteriorFaces faces;
  final VertexSpace vertices;
  final List<BoundaryFace> boundary = new ArrayList<>();
  final List<SourceTerm> sources = new ArrayList<>();
  final Wells wells;

  private final List<List<BoundaryFace>> boundaryOfChunk;
  private final List<List<Completion>> completionsOfChunk;
  private final byte[] oldDirections;

  Assembler(Problem problem, Scheme scheme, RunContext context) {
    this.problem = problem;
    this.scheme = scheme;
    boolean paper = scheme.flux() instanceof PenaltyFlux;
    state = new State(problem, paper);
    cellChunks = context.chunks(problem.mesh().cellCount());
    vertexChunks = context.chunks(problem.mesh().vertexCount());
    cells = new CellGeometry(problem, cellChunks);
    balances = new Balances(problem.mesh());
    faces = new InteriorFaces(problem, scheme.flux(), balances.jacobian, cellChunks);
    vertices = new VertexSpace(problem.mesh(), cells, paper);
    wells = new Wells(problem, scheme, state);
    for (Boundary part : problem.boundaries()) {
      for (int face : part.faces()) {
        boundary.add(new BoundaryFace(problem, scheme.flux(), part, face));
      }
    }
    for (Phase phase : Phase.values()) {
      problem.source(phase).ifPresent(rate -> sources.add(new SourceTerm(problem, phase, rate)));
    }
    boundaryOfChunk = byChunk(boundary, face -> face.cell);
    completionsOfChunk = byChunk(wells.completions(), completion -> completion.cell);
    oldDirections = new byte[paper ? 4 * faces.count() : 0];
    scaleForPressure(0);
  }

  /** Measures balances against the pore masses at this pressure. */
  void scaleForPressure(double typical) {
    vertices.useTypicalPressure(state, typical);
    balances.scaleBy(vertices);
  }

  /** Sets the state to the start of a step, and computes all that depends on that alone. */
  void beginStep(StepStart start) {
    balances.stepSize = start.size();
    cellChunks.forEach((from, to) -> state.copyFrom(start, from, to));
    followCapillarity();
    cellChunks.forEach(
        (from, to) -> {
          int chunk = cellChunks.chunkOf(from);
          recordOldState(state.nonwetting, chunk, from, to);
          recordOldState(state.wetting, chunk, from, to);
        });
    double end = start.time() + start.size();
    boundary.forEach(face -> face.evaluate(start.time(), end));
    sources.forEach(source -> source.add(balances, end));
    wells.beginStep(start.wellControls());
  }

  /** Computes the residual of the present state and, if asked, its Jacobian. */
  void assemble(boolean withJacobian) {
    followCapillarity();
    cellChunks.forEach(
        (from, to) -> {
          int chunk = cellChunks.chunkOf(from);
          CellRows rows = startChunk(balances.jacobian, withJacobian, from, to);
          addPhase(state.nonwetting, rows, chunk, from, to);
          addPhase(state.wetting, rows, chunk, from, to);
          addWells(rows, chunk);
        });
  }

  /**
   * Computes the residual without the interior faces, for phases that share one pressure.
   *
   * @param blocks receives the derivatives, if they are wanted
   */
  void assembleCells(BlockMatrix blocks, boolean withJacobian) {
    cellChunks.forEach(
        (from, to) -> {
          int chunk = cellChunks.chunkOf(from);
          CellRows rows = startChunk(blocks, withJacobian, from, to);
          addCells(state.nonwetting, rows, from, to);
          addCells(state.wetting, rows, from, to);
          addBoundaryFaces(state.nonwetting, rows, chunk);
          addBoundaryFaces(state.wetting, rows, chunk);
          addWells(rows, chunk);
        });
  }

  /** Completes the wetting balances after {@link #assembleCells}. */
  void addWettingFaces() {
    cellChunks.forEach(
        (from, to) -> addInteriorFaces(state.wetting, false, cellChunks.chunkOf(from)));
  }

  // Scratch space is made by the thread that uses it, so that threads share no cache line.
  private CellRows startChunk(BlockMatrix matrix, boolean withJacobian, int from, int to) {
    balances.clear(from, to);
    if (withJacobian) {
      Pattern.clear(matrix, from, to);
    }
    return new CellRows(balances, matrix, withJacobian);
  }

  private void addPhase(PhaseFields phase, CellRows rows, int chunk, int from, int to) {
    addCells(phase, rows, from, to);
    addInteriorFaces(phase, rows.withJacobian, chunk);
    addBoundaryFaces(phase, rows, chunk);
    if (phase.capillary && rows.withJacobian) {
      balances.chain(phase, from, to);
    }
  }

  private void addWells(CellRows rows, int chunk) {
    for (Completion completion : completionsOfChunk.get(chunk)) {
      wells.add(completion, rows);
    }
  }

  private void addCells(PhaseFields phase, CellRows rows, int from, int to) {
    StorageTerm storage = new StorageTerm(cells, scheme.storage());
    DarcyTerm darcy = new DarcyTerm(cells);
    for (int cell = from; cell < to; cell++) {
      rows.select(cell, phase.equation);
      storage.add(phase, rows);
      darcy.add(phase, rows);
    }
  }

  private void addInteriorFaces(PhaseFields phase, boolean withJacobian, int chunk) {
    InteriorTerm term = new InteriorTerm(this, oldDirections);
    for (int listed = faces.starts[chunk]; listed < faces.starts[chunk + 1]; listed++) {
      term.add(phase, listed, withJacobian);
    }
  }

  private void addBoundaryFaces(PhaseFields phase, CellRows rows, int chunk) {
    BoundaryTerm term = new BoundaryTerm(this);
    for (BoundaryFace face : boundaryOfChunk.get(chunk)) {
      term.add(phase, face, rows);
    }
  }

  private <T> List<List<T>> byChunk(List<T> items, ToIntFunction<T> cell) {
    List<List<T>> groups = cellChunks.map((from, to) -> new ArrayList<>());
    items.forEach(item -> groups.get(cellChunks.chunkOf(cell.applyAsInt(item))).add(item));
    return groups;
  }

  private void followCapillarity() {
    if (state.nonwetting.capillary) {
      cellChunks.forEach((from, to) -> state.nonwetting.follow(cells.rockType, from, to));
    }
  }

  private void recordOldState(PhaseFields phase, int chunk, int from, int to) {
    StorageTerm storage = new StorageTerm(cells, scheme.storage());
    for (int cell = from; cell < to; cell++) {
      storage.visit(phase, cell);
      int at = Pattern.BLOCK * cell + phase.equation;
      balances.knownMass[at] = storage.massAt(0);
      balances.knownMass[at + 2] = storage.massAt(1);
      balances.knownMass[at + 4] = storage.massAt(2);
    }
    if (oldDirections.length > 0) {
      InteriorTerm term = new InteriorTerm(this, oldDirections);
      for (int listed = faces.starts[chunk]; listed < faces.starts[chunk + 1]; listed++) {
        term.recordDirections(phase, listed);
      }
    }
  }
}
