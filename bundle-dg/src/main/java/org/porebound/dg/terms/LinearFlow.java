package org.porebound.dg.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.porebound.api.model.Problem;
import org.porebound.dg.flux.EdgeFlux;
import org.porebound.dg.physics.PhaseLaws;

/** The flow of linear fields: within cells, between them, and through the boundary. */
public final class LinearFlow implements Flow {
  private final Space space;
  private final State state;
  private final Balances balances;
  private final EdgeFlux flux;
  private final Storage storage;
  private final Stiffness stiffness;
  private final LinearFaces faces;
  private final @Nullable TriangleFaces triangles;
  private double duration;

  public LinearFlow(
      Problem problem,
      Space space,
      State state,
      Balances balances,
      List<BoundaryFace> boundary,
      EdgeFlux flux,
      Storage storage) {
    this.storage = storage;
    this.space = space;
    this.state = state;
    this.balances = balances;
    this.flux = flux;
    stiffness = new Stiffness(problem, space);
    faces = new LinearFaces(problem, space, new FaceList(space, balances.jacobian, boundary), flux);
    triangles =
        TriangleFaces.suits(space, state, flux) ? new TriangleFaces(space, state, faces) : null;
  }

  public Stiffness stiffness() {
    return stiffness;
  }

  /** Returns the penalty of each face of the mesh; 0 on a wall. */
  public double[] penalties() {
    double[] penalties = new double[space.mesh.faceCount()];
    for (int listed = 0; listed < faces.list.count; listed++) {
      penalties[faces.list.face(listed)] = faces.penalty(listed);
    }
    return penalties;
  }

  @Override
  public void beginStep(Durations durations) {
    duration = durations.usual();
    TriangleFaces unrolled = triangles;
    if (unrolled != null) {
      space.chunks.forEach((from, to) -> unrolled.recordDirections(space.chunks.chunkOf(from)));
    } else if (flux.isStiff()) {
      space.chunks.forEach(
          (from, to) -> {
            FaceTerm term = faceTerm(false);
            state.phases.forEach(phase -> term.recordDirections(phase, space.chunks.chunkOf(from)));
          });
    }
  }

  @Override
  public void update(int from, int to, boolean withJacobian) {}

  @Override
  public void add(int from, int to, CellRows rows) {
    StorageTerm stored = new StorageTerm(space, storage);
    state.phases.forEach(phase -> stored.add(phase, from, to, rows));
    for (PhaseFields phase : state.phases) {
      addCells(phase, from, to, rows);
      addInteriorFaces(phase, from, rows.withJacobian);
      addBoundaryFaces(phase, from, rows);
    }
  }

  public void addCells(PhaseFields phase, int from, int to, CellRows rows) {
    new DarcyTerm(space, stiffness, duration).add(phase, from, to, rows);
  }

  /** Adds the interior faces of the chunk that starts at a cell. */
  public void addInteriorFaces(PhaseFields phase, int from, boolean withJacobian) {
    if (triangles != null && !withJacobian && phase.equation == PhaseLaws.WETTING) {
      triangles.addWetting(balances, duration, space.chunks.chunkOf(from));
    } else {
      faceTerm(withJacobian).addInterior(phase, space.chunks.chunkOf(from));
    }
  }

  /** Adds the boundary faces of the chunk that starts at a cell. */
  public void addBoundaryFaces(PhaseFields phase, int from, CellRows rows) {
    faceTerm(rows.withJacobian).addBoundary(phase, space.chunks.chunkOf(from), rows);
  }

  // Scratch space is made by the thread that uses it, so that threads share no cache line.
  private FaceTerm faceTerm(boolean withJacobian) {
    return new FaceTerm(space, state, balances, faces, flux, duration, withJacobian);
  }
}
