package org.porebound.dg.terms;

import java.util.List;
import java.util.stream.IntStream;
import org.porebound.api.Chunks;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.solver.BlockMatrix;

/**
 * The faces that something may cross, listed chunk by chunk of cells. "Inside" is a face's side 0.
 * A face between two chunks is listed for both, and each writes only its own cell's rows, so chunks
 * can be assembled at once and in any order.
 */
final class FaceList {
  /** In place of a block in the rows of a cell of another chunk, or of the outside. */
  static final int FOREIGN = -1;

  private static final int BLOCKS = 3;
  private static final int INDICES = BLOCKS + 4;

  final int count;

  /** The first listed face of each chunk, and the first of those on its boundary. */
  final int[] starts;

  final int[] boundaryStarts;

  private final int[] indices;
  private final List<List<BoundaryFace>> boundary;

  FaceList(Space space, BlockMatrix jacobian, List<BoundaryFace> boundaryFaces) {
    this(space, jacobian, boundaryFaces, (from, to) -> interiorFaces(space, from, to));
  }

  /** Lists the faces of boundaries alone. */
  static FaceList ofBoundary(Space space, BlockMatrix jacobian, List<BoundaryFace> boundaryFaces) {
    return new FaceList(space, jacobian, boundaryFaces, (from, to) -> new int[0]);
  }

  private FaceList(
      Space space,
      BlockMatrix jacobian,
      List<BoundaryFace> boundaryFaces,
      Chunks.Query<int[]> interiorFaces) {
    boundary = space.byChunk(boundaryFaces, face -> face.cell);
    List<int[]> interior = space.chunks.map(interiorFaces);
    starts = new int[interior.size() + 1];
    boundaryStarts = new int[interior.size()];
    for (int chunk = 0; chunk < interior.size(); chunk++) {
      boundaryStarts[chunk] = starts[chunk] + interior.get(chunk).length;
      starts[chunk + 1] = boundaryStarts[chunk] + boundary.get(chunk).size();
    }
    count = starts[interior.size()];
    indices = new int[INDICES * count];
    space.chunks.forEach(
        (from, to) -> {
          int chunk = space.chunks.chunkOf(from);
          for (int listed = starts[chunk]; listed < starts[chunk + 1]; listed++) {
            int face =
                listed < boundaryStarts[chunk]
                    ? interior.get(chunk)[listed - starts[chunk]]
                    : boundaryFace(chunk, listed).face;
            describe(space.mesh, jacobian, listed, face, from, to);
          }
        });
  }

  int face(int listed) {
    return indices[INDICES * listed];
  }

  int cell(int listed, int side) {
    return indices[INDICES * listed + 1 + side];
  }

  /** Returns the first entry of the block with one side's rows and one side's columns. */
  int block(int listed, int rowSide, int columnSide) {
    return indices[INDICES * listed + BLOCKS + 2 * rowSide + columnSide];
  }

  boolean ownsRows(int listed, int side) {
    return block(listed, side, side) != FOREIGN;
  }

  boolean hasBoundary(int chunk) {
    return boundaryStarts[chunk] < starts[chunk + 1];
  }

  BoundaryFace boundaryFace(int chunk, int listed) {
    return boundary.get(chunk).get(listed - boundaryStarts[chunk]);
  }

  private static int[] interiorFaces(Space space, int fromCell, int toCell) {
    Mesh mesh = space.mesh;
    IntStream.Builder faces = IntStream.builder();
    // Among cell means the faces to other chunks come last, so that tests of ownership are
    // predictable.
    IntStream.Builder shared = space.nodes == 1 ? IntStream.builder() : faces;
    for (int cell = fromCell; cell < toCell; cell++) {
      for (int i = 0; i < mesh.faceCount(cell); i++) {
        int other = space.connections.neighbour(cell, i);
        if (other != Mesh.OUTSIDE && (other < cell || other >= toCell)) {
          (other < fromCell || other >= toCell ? shared : faces).add(mesh.face(cell, i));
        }
      }
    }
    return (shared == faces ? faces.build() : IntStream.concat(faces.build(), shared.build()))
        .toArray();
  }

  private void describe(Mesh mesh, BlockMatrix jacobian, int listed, int face, int from, int to) {
    int at = INDICES * listed;
    int size = jacobian.blockSize() * jacobian.blockSize();
    indices[at] = face;
    for (int side = 0; side < 2; side++) {
      int cell = mesh.faceCell(face, side);
      indices[at + 1 + side] = cell;
      for (int column = 0; column < 2; column++) {
        int other = mesh.faceCell(face, column);
        boolean ours = cell >= from && cell < to && other != Mesh.OUTSIDE;
        indices[at + BLOCKS + 2 * side + column] =
            ours ? size * jacobian.find(cell, other) : FOREIGN;
      }
    }
  }
}
