package org.porebound.dg;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.Chunks;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Problem;
import org.porebound.api.solver.BlockMatrix;

/**
 * The interior faces, listed chunk by chunk of cells, with all that their term reads. "Inside" is a
 * face's side 0. A face between two chunks is listed for both, and each writes only its own cell's
 * rows, so chunks can be assembled at once and in any order.
 */
final class InteriorFaces {
  // The indices of a listed face. Each side has its corners at A, at B and opposite.
  static final int INSIDE_CORNERS = 0;
  static final int OUTSIDE_CORNERS = 3;

  /**
   * For each side's unknowns, the Jacobian's rows that depend on them: the inside cell's at A and
   * B, then the outside cell's; negative for a cell of another chunk.
   */
  static final int ROWS_BY_INSIDE = 6;

  static final int ROWS_BY_OUTSIDE = 10;
  static final int INSIDE_TYPE = 14;
  static final int OUTSIDE_TYPE = 15;
  static final int MESH_FACE = 16;
  static final int INDICES = 17;

  // The constants of a listed face: those of FaceEnds for each side, then the penalty.
  static final int INSIDE = 0;
  static final int OUTSIDE = FaceEnds.CONSTANTS;
  static final int PENALTY = 2 * FaceEnds.CONSTANTS;
  static final int CONSTANTS = PENALTY + 1;

  /** Stays negative when an equation is added to it. */
  private static final int FOREIGN = -Pattern.BLOCK_ENTRIES;

  /** The first listed face of each chunk. */
  final int[] starts;

  final int[] indices;
  final double[] constants;

  private final Problem problem;
  private final EdgeFlux flux;
  private final BlockMatrix jacobian;

  InteriorFaces(Problem problem, EdgeFlux flux, BlockMatrix jacobian, Chunks cells) {
    this.problem = problem;
    this.flux = flux;
    this.jacobian = jacobian;
    int[][] ofChunk = cells.map(this::facesOf).toArray(new int[0][]);
    starts = new int[ofChunk.length + 1];
    for (int chunk = 0; chunk < ofChunk.length; chunk++) {
      starts[chunk + 1] = starts[chunk] + ofChunk[chunk].length;
    }
    indices = new int[INDICES * count()];
    constants = new double[CONSTANTS * count()];
    cells.forEach(
        (from, to) -> {
          int chunk = cells.chunkOf(from);
          for (int i = 0; i < ofChunk[chunk].length; i++) {
            describe(starts[chunk] + i, ofChunk[chunk][i], from, to);
          }
        });
  }

  int count() {
    return starts[starts.length - 1];
  }

  int meshFace(int listed) {
    return indices[INDICES * listed + MESH_FACE];
  }

  double penalty(int listed) {
    return constants[CONSTANTS * listed + PENALTY];
  }

  private int[] facesOf(int fromCell, int toCell) {
    Mesh mesh = problem.mesh();
    int[] faces = new int[3 * (toCell - fromCell)];
    int count = 0;
    for (int cell = fromCell; cell < toCell; cell++) {
      for (int corner = 0; corner < 3; corner++) {
        int other = mesh.neighbour(cell, corner);
        if (other != Mesh.OUTSIDE && (other < cell || other >= toCell)) {
          faces[count++] = mesh.face(cell, corner);
        }
      }
    }
    return Arrays.copyOf(faces, count);
  }

  private void describe(int listed, int face, int fromCell, int toCell) {
    FaceEnds inside = FaceEnds.of(problem, face, 0);
    FaceEnds outside = FaceEnds.of(problem, face, 1);
    int at = INDICES * listed;
    indices[at + INSIDE_CORNERS] = inside.a();
    indices[at + INSIDE_CORNERS + 1] = inside.b();
    indices[at + INSIDE_CORNERS + 2] = inside.opposite();
    indices[at + OUTSIDE_CORNERS] = outside.a();
    indices[at + OUTSIDE_CORNERS + 1] = outside.b();
    indices[at + OUTSIDE_CORNERS + 2] = outside.opposite();
    int[] rowCorners = {inside.a(), inside.b(), outside.a(), outside.b()};
    for (int i = 0; i < rowCorners.length; i++) {
      int corner = rowCorners[i];
      boolean ours = corner >= 3 * fromCell && corner < 3 * toCell;
      indices[at + ROWS_BY_INSIDE + i] =
          ours ? Pattern.rowOf(jacobian, corner, inside.cell()) : FOREIGN;
      indices[at + ROWS_BY_OUTSIDE + i] =
          ours ? Pattern.rowOf(jacobian, corner, outside.cell()) : FOREIGN;
    }
    indices[at + INSIDE_TYPE] = problem.rock().typeIndex(inside.cell());
    indices[at + OUTSIDE_TYPE] = problem.rock().typeIndex(outside.cell());
    indices[at + MESH_FACE] = face;
    measure(CONSTANTS * listed, inside, outside);
  }

  private void measure(int at, FaceEnds inside, FaceEnds outside) {
    Vector2D normal = inside.outwardNormal();
    double kInside = inside.permeabilityAlong(normal);
    double kOutside = outside.permeabilityAlong(normal);
    inside.writeConstants(normal, flux.share(kInside, kOutside), constants, at + INSIDE);
    outside.writeConstants(normal, flux.share(kOutside, kInside), constants, at + OUTSIDE);
    Mesh mesh = problem.mesh();
    double size = (mesh.diameter(inside.cell()) + mesh.diameter(outside.cell())) / 2;
    constants[at + PENALTY] = inside.pointArea() * flux.interiorPenalty(kInside, kOutside) / size;
  }
}
