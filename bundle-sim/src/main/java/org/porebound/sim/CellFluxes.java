package org.porebound.sim;

import java.util.stream.IntStream;
import org.porebound.api.limiter.LimiterState;
import org.porebound.api.mesh.Mesh;

/** Sums the masses that crossed the faces, by cell or over the boundary. */
final class CellFluxes {
  private final int corners;
  private final int[] boundaryFaces;

  /** The face opposite to each corner, or its complement if the cell is on side 1. */
  private final int[] signedFaces;

  CellFluxes(Mesh mesh) {
    corners = mesh.cornersPerCell();
    boundaryFaces = IntStream.range(0, mesh.faceCount()).filter(mesh::isBoundary).toArray();
    signedFaces = new int[mesh.cornerCount()];
    for (int i = 0; i < signedFaces.length; i++) {
      int face = mesh.face(i / corners, i % corners);
      signedFaces[i] = mesh.faceCell(face, 0) == i / corners ? face : ~face;
    }
  }

  /** Returns the mass that a cell holds if the state's fluxes are all that changed it. */
  double massAfter(LimiterState state, int cell) {
    double[] fluxes = state.faceFluxes();
    double mass = state.massBeforeFluxes()[cell];
    for (int i = corners * cell; i < corners * (cell + 1); i++) {
      int signed = signedFaces[i];
      int side = signed >> 31;
      mass -= (side | 1) * fluxes[signed ^ side];
    }
    return mass;
  }

  /** Returns the mass that crossed a cell's faces either way. */
  double traffic(LimiterState state, int cell) {
    double sum = 0;
    for (int i = corners * cell; i < corners * (cell + 1); i++) {
      sum += Math.abs(state.faceFluxes()[Math.max(signedFaces[i], ~signedFaces[i])]);
    }
    return sum;
  }

  double boundaryInflow(LimiterState state) {
    double inflow = 0;
    for (int face : boundaryFaces) {
      inflow -= state.faceFluxes()[face];
    }
    return inflow;
  }
}
