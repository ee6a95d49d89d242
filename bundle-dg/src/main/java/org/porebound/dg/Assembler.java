package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.InputException;
import org.porebound.api.RunContext;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.model.Field;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;

/** Sums the terms of the weak form into the residual and the Jacobian, cell by cell. */
final class Assembler {
  final Problem problem;
  final Scheme scheme;
  final State state;
  final CellGeometry cells;
  final FaceGeometry faces;
  final VertexSpace vertices;
  final BoundaryValues boundaries;
  final Wells wells;
  final Chunks cellChunks;
  final double[] residual;

  /** By balance, unscaled: the mass stored at the start of the step plus what sources add. */
  final double[] knownMass;

  /** By equation and half-face: the mass that leaves over the step. */
  final double[][] leaving;

  /** By equation and cell: the mass that source terms add over the step; empty with none. */
  final double[][] sourceMass = {new double[0], new double[0]};

  private final byte[] oldDirections;
  private double stepSize;

  Assembler(Problem problem, Scheme scheme, RunContext context) {
    this.problem = problem;
    this.scheme = scheme;
    boolean paper = scheme.flux() instanceof PenaltyFlux;
    int corners = problem.mesh().cornerCount();
    state = new State(problem, paper);
    cells = new CellGeometry(problem, context);
    faces = new FaceGeometry(problem, scheme.flux(), context);
    vertices = new VertexSpace(problem.mesh(), cells, paper);
    boundaries = new BoundaryValues(problem);
    wells = new Wells(problem, scheme, state, cells.rockType);
    cellChunks = new Chunks(cells.count, context);
    residual = new double[2 * corners];
    knownMass = new double[2 * corners];
    leaving = new double[2][corners];
    oldDirections = new byte[paper ? 4 * corners : 0];
    for (Phase phase : Phase.values()) {
      if (problem.source(phase).isPresent()) {
        sourceMass[PhaseFields.equationOf(phase)] = new double[cells.count];
      }
    }
  }

  double stepSize() {
    return stepSize;
  }

  /** Sets the state to the start of a step, and computes all that depends on that alone. */
  void beginStep(StepStart start) {
    stepSize = start.size();
    System.arraycopy(start.pressure(), 0, state.pressure, 0, state.pressure.length);
    System.arraycopy(start.saturation(), 0, state.saturation, 0, state.saturation.length);
    Arrays.fill(state.pressureRest, 0);
 followCapillarity(); cellChunks.forEach((chunk, from, to) -> recordOldState(from, to));
    double end = start.time() + stepSize;
    boundaries.evaluate(start.time(), end);
    wells.beginStep(start.wellControls());
    for (Phase phase : Phase.values()) {
      problem.source(phase).ifPresent(rate -> addSource(PhaseFields.equationOf(phase), rate, end));
    }
  }

  /** Computes the residual of the present state and, if asked, its Jacobian. */
  void assemble(boolean withJacobian) {
    followCapillarity();
    cellChunks.forEach((chunk, from, to) -> new Pass(withJacobian).assemble(from, to));
  }

  private void followCapillarity() {
    if (state.nonwetting.capillary) {
      cellChunks.forEach((chunk, from, to) -> state.nonwetting.follow(cells.rockType, from, to));
    }
  }

  private void recordOldState(int from, int to) {
    StorageTerm storage = new StorageTerm(cells, scheme.storageRule());
    FaceTerm edges = newFaceTerm();
    for (int cell = from; cell < to; cell++) {
      recordOldState(state.nonwetting, cell, storage, edges);
      recordOldState(state.wetting, cell, storage, edges);
    }
  }

  private void recordOldState(PhaseFields phase, int cell, StorageTerm storage, FaceTerm edges) {
    storage.visit(phase, cell);
    for (int corner = 0; corner < 3; corner++) {
      knownMass[2 * (3 * cell + corner) + phase.equation] = storage.massAt(corner);
    }
    if (oldDirections.length > 0) {
      edges.recordDirections(phase, cell);
    }
  }

  /** τ ∫ q ξ. It runs on one thread, as a {@link Field} is promised. */
  private void addSource(int equation, Field rate, double time) {
    CellRule rule = CellRule.INTERIOR;
    double[] place = new double[2];
    for (int cell = 0; cell < cells.count; cell++) {
      Triangle triangle = new Triangle(problem.mesh(), cell);
      double weight = stepSize * problem.mesh().cellMeasure(cell) * problem.thickness() / 3;
      sourceMass[equation][cell] = 0;
      for (int point = 0; point < 3; point++) {
        triangle.locate(point, rule.far() + rule.lean(), rule.far(), place);
        double mass = weight * rate.valueAt(place, time);
        if (!Double.isFinite(mass)) {
          throw new InputException(
              "source", "is not finite at " + Arrays.toString(place) + " and t = " + time + " s");
        }
        sourceMass[equation][cell] += mass;
        for (int corner = 0; corner < 3; corner++) {
          knownMass[2 * (3 * cell + corner) + equation] += rule.shape(corner, point) * mass;
        }
      }
    }
  }

  private FaceTerm newFaceTerm() {
    return new FaceTerm(this, oldDirections);
  }

  /**
   * The scratch space of one task. It is made by the thread that uses it, to share no cache line.
   */
  private final class Pass {
    private final CellRows rows;
    private final StorageTerm storage = new StorageTerm(cells, scheme.storageRule());
    private final DarcyTerm darcy = new DarcyTerm(cells);
    private final FaceTerm edges = newFaceTerm();

    Pass(boolean withJacobian) {
      rows = new CellRows(faces.jacobian, withJacobian, stepSize);
    }

    void assemble(int from, int to) {
      for (int cell = from; cell < to; cell++) {
        rows.clear(cell);
        wells.evaluateIn(cell);
        balance(state.nonwetting, cell);
        balance(state.wetting, cell);
      }
    }

    private void balance(PhaseFields phase, int cell) {
      rows.start(cell, phase.equation, knownMass, vertices);
      darcy.add(phase, rows);
      for (int corner = 0; corner < 3; corner++) {
        leaving[phase.equation][3 * cell + corner] = edges.add(phase, rows, corner);
      }
      if (phase.capillary && rows.withJacobian) {
        rows.chain(phase.pressureSlope);
      }
      storage.add(phase, rows);
      wells.add(rows);
      rows.finish(residual);
    }
  }
}
