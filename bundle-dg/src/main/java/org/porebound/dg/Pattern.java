package org.porebound.dg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.solver.BlockMatrix;

/** The layout of the Jacobian: a block for each cell and for each of its neighbours. */
final class Pattern {
  /** A block's rows and columns go corner by corner; within a corner, p and then s. */
  static final int BLOCK = 6;

  static final int BLOCK_ENTRIES = BLOCK * BLOCK;
  static final int BY_PRESSURE = 0;
  static final int BY_SATURATION = 1;

  /** From a phase's row at one corner to its row at the next. */
  static final int NEXT_ROW = 2 * BLOCK;

  private Pattern() {}

  static BlockMatrix emptyJacobian(Mesh mesh) {
    int[] starts = new int[mesh.cellCount() + 1];
    int[] columns = new int[4 * mesh.cellCount()];
    int count = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      columns[count++] = cell;
      for (int corner = 0; corner < 3; corner++) {
        int neighbour = mesh.neighbour(cell, corner);
        if (neighbour != Mesh.OUTSIDE) {
          columns[count++] = neighbour;
        }
      }
      Arrays.sort(columns, starts[cell], count);
      starts[cell + 1] = count;
    }
    return new BlockMatrix(BLOCK, starts, Arrays.copyOf(columns, count));
  }

  /** Returns a matrix with the cells' own blocks alone. */
  static BlockMatrix cellBlocks(int cells) {
    return new BlockMatrix(
        BLOCK, IntStream.rangeClosed(0, cells).toArray(), IntStream.range(0, cells).toArray());
  }

  /** Returns a matrix with a 2 × 2 block for each two vertices that share a cell. */
  static BlockMatrix vertexBlocks(VertexSpace vertices) {
    int[] starts = new int[vertices.count + 1];
    int[] columns = new int[3 * vertices.corners.length];
    int[] seenFrom = new int[vertices.count];
    Arrays.fill(seenFrom, -1);
    int count = 0;
    for (int vertex = 0; vertex < vertices.count; vertex++) {
      for (int i = 3 * vertices.starts[vertex]; i < 3 * vertices.starts[vertex + 1]; i++) {
        int other = vertices.vertexOfNode()[vertices.corners[i / 3] / 3 * 3 + i % 3];
        if (seenFrom[other] != vertex) {
          seenFrom[other] = vertex;
          columns[count++] = other;
        }
      }
      Arrays.sort(columns, starts[vertex], count);
      starts[vertex + 1] = count;
    }
    return new BlockMatrix(2, starts, Arrays.copyOf(columns, count));
  }

  /** Zeroes the rows of some cells. */
  static void clear(BlockMatrix matrix, int fromCell, int toCell) {
    int[] starts = matrix.rowStarts();
    Arrays.fill(
        matrix.values(), BLOCK_ENTRIES * starts[fromCell], BLOCK_ENTRIES * starts[toCell], 0);
  }

  /** Returns the first entry of the first equation at a corner, in the block of some cell. */
  static int rowOf(BlockMatrix jacobian, int corner, int columnCell) {
    return BLOCK_ENTRIES * jacobian.find(corner / 3, columnCell) + NEXT_ROW * (corner % 3);
  }
}
