package org.porebound.dg;

import java.util.Arrays;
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

  /** Returns the first entry of the first equation at a corner, in the block of some cell. */
  static int rowOf(BlockMatrix jacobian, int corner, int columnCell) {
    return BLOCK_ENTRIES * jacobian.find(corner / 3, columnCell) + NEXT_ROW * (corner % 3);
  }
}
