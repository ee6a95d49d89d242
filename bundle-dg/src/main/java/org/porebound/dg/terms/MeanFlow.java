package org.porebound.dg.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.porebound.api.Chunks;
import org.porebound.api.model.Problem;
import org.porebound.dg.flux.Penalty;

/** The flow of cell means, whose slopes of saturation are held or absent. */
public final class MeanFlow implements Flow {
  /** What the face term of every thread shares. There are no moments if pressure has degree 0. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Parts(
      Space space,
      State state,
      Balances balances,
      MeanFaces faces,
      SaturationSlopes slopes,
      CellFluids fluids,
      Outflows outflows,
      @Nullable MomentTerm moments,
      double[] gravity) {}

  final Parts parts;

  /** Takes the interior faces, if pressure has degree 0. */
  private final @Nullable TwoPointTerm twoPoint;

  private Durations durations = Durations.backwardEuler(0);

  public MeanFlow(
      Problem problem,
      Space space,
      State state,
      Balances balances,
      List<BoundaryFace> boundary,
      Penalty penalty,
      boolean sloped) {
    FaceList list =
        space.gradients == 0
            ? FaceList.ofBoundary(space, balances.jacobian, boundary)
            : new FaceList(space, balances.jacobian, boundary);
    parts =
        new Parts(
            space,
            state,
            balances,
            new MeanFaces(problem, space, list, penalty),
            new SaturationSlopes(space, state, sloped),
            new CellFluids(space, state),
            new Outflows(space, state),
            space.gradients == 0 ? null : new MomentTerm(problem, space, state, balances),
            problem.gravity());
    twoPoint =
        space.gradients > 0
            ? null
            : new TwoPointTerm(
                parts,
                new MeanFaces(
                    problem, space, new FaceList(space, balances.jacobian, List.of()), penalty));
  }

  /** Returns the slopes that the faces see. They are flat until others are held. */
  public SaturationSlopes slopes() {
    return parts.slopes();
  }

  public Outflows outflows() {
    return parts.outflows();
  }

  @Override
  public void beginStep(Durations value) {
    durations = value;
    MomentTerm moments = parts.moments();
    if (moments != null) {
      Space space = parts.space();
      space.chunks.forEach(
          (from, to) -> {
            moments.beginStep(value.usual(), from, to);
            if (parts.state().nonwetting.laws.capillary) {
              parts.faces().findShares(parts.state(), space.chunks.chunkOf(from));
            }
          });
    }
  }

  @Override
  public void update(int from, int to, boolean withJacobian) {
    parts.fluids().update(from, to, withJacobian);
    parts.slopes().update(from, to);
  }

  @Override
  public void add(int from, int to, CellRows rows) {
    int chunk = parts.space().chunks.chunkOf(from);

    if (rows.withJacobian) {
      parts.outflows().clear(from, to);
    }
    for (PhaseFields phase : parts.state().phases) {
      MeanStorageTerm.add(parts, phase, from, to, rows.withJacobian);
    }
    if (twoPoint != null) {
      twoPoint.add(chunk, durations, rows.withJacobian);
    } else {
      new MeanFaceTerm(parts, durations, rows.withJacobian).addInterior(chunk);
    }
    if (parts.faces().list.hasBoundary(chunk)) {
      new MeanFaceTerm(parts, durations, rows.withJacobian).addBoundary(chunk);
    }
    MomentTerm moments = parts.moments();
    if (moments != null) {
      moments.add(parts.fluids(), from, to, rows.withJacobian);
    }
  }

  /**
   * Lets the Jacobian see the faces on which an upwind direction is about to turn. Between a light
   * phase and the heavy one under it nothing crosses until a drive turns, and then much does. The
   * exact derivative knows nothing of that, and sends the pressure far past it.
   *
   * @param poreVolumes how much the next correction may move in a cell
   */
  public void anticipateFlips(double poreVolumes) {
    if (poreVolumes == 0) {
      return;
    }
    Chunks chunks = parts.space().chunks;
    chunks.forEach(
        (from, to) -> {
          if (twoPoint != null) {
            twoPoint.addFlips(chunks.chunkOf(from), poreVolumes);
          } else {
            new MeanFaceTerm(parts, durations, true).addFlips(chunks.chunkOf(from), poreVolumes);
          }
        });
  }
}
