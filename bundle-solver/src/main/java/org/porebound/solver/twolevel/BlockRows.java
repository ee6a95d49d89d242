package org.porebound.solver.twolevel;

import org.porebound.api.solver.BlockMatrix;

/**
 * The matrix, with the blocks of each row listed in the order of a sweep: those of earlier rows,
 * the diagonal, then those of later rows. A sweep takes the parts first and their seams last.
 */
final class BlockRows implements Operator {
  final int count;

  /** The rows of each part, and then those of the seams. */
  final int[][] groups;

  /** Into the two lists below, for each row: its first block, and its diagonal. */
  final int[] starts;

  final int[] diagonals;

  /** The index of a block's first entry, and of its column's first unknown. */
  final int[] entryOffsets;

  final int[] columnOffsets;

  private final double[] values;

  BlockRows(BlockMatrix matrix, Parts parts) {
    count = matrix.blockRowCount();
    values = matrix.values();
    starts = matrix.rowStarts();
    int[] columns = matrix.columns();
    int[] group = new int[count];
    for (int row = 0; row < count; row++) {
      boolean onSeam = parts.of(columns[starts[row + 1] - 1]) > parts.of(row);
      group[row] = onSeam ? parts.count : parts.of(row);
    }
    groups = parts.group(group);
    diagonals = new int[count];
    entryOffsets = new int[columns.length];
    columnOffsets = new int[columns.length];
    int listed = 0;
    for (int row = 0; row < count; row++) {
      for (int when = -1; when <= 1; when++) {
        diagonals[row] = when == 0 ? listed : diagonals[row];
        for (int block = starts[row]; block < starts[row + 1]; block++) {
          int column = columns[block];
          int order = group[column] == group[row] ? column - row : group[column] - group[row];
          if (Integer.signum(order) == when) {
            entryOffsets[listed] = Blocks.ENTRIES * block;
            columnOffsets[listed++] = Blocks.SIZE * column;
          }
        }
      }
    }
  }

  @Override
  public int blockSize() {
    return Blocks.SIZE;
  }

  @Override
  public int blockRowCount() {
    return count;
  }

  @Override
  public void multiply(int fromRow, int toRow, double[] x, double[] y) {
    for (int row = fromRow; row < toRow; row++) {
      sumProducts(starts[row], starts[row + 1], x, y, Blocks.SIZE * row);
    }
  }

  /** Sets six entries of y to the sum of some listed blocks, each times its part of x. */
  void sumProducts(int from, int to, double[] x, double[] y, int at) {
    double y0 = 0;
    double y1 = 0;
    double y2 = 0;
    double y3 = 0;
    double y4 = 0;
    double y5 = 0;
    for (int k = from; k < to; k++) {
      int a = entryOffsets[k];
      int c = columnOffsets[k];
      double x0 = x[c];
      double x1 = x[c + 1];
      double x2 = x[c + 2];
      double x3 = x[c + 3];
      double x4 = x[c + 4];
      double x5 = x[c + 5];
      y0 += Blocks.dot(values, a, x0, x1, x2, x3, x4, x5);
      y1 += Blocks.dot(values, a + 6, x0, x1, x2, x3, x4, x5);
      y2 += Blocks.dot(values, a + 12, x0, x1, x2, x3, x4, x5);
      y3 += Blocks.dot(values, a + 18, x0, x1, x2, x3, x4, x5);
      y4 += Blocks.dot(values, a + 24, x0, x1, x2, x3, x4, x5);
      y5 += Blocks.dot(values, a + 30, x0, x1, x2, x3, x4, x5);
    }
    y[at] = y0;
    y[at + 1] = y1;
    y[at + 2] = y2;
    y[at + 3] = y3;
    y[at + 4] = y4;
    y[at + 5] = y5;
  }

  /** Adds such products to y[0..5] for an x whose second field is zero, at half the cost. */
  void addFirstFieldProducts(int from, int to, double[] x, double[] y) {
    for (int k = from; k < to; k++) {
      int a = entryOffsets[k];
      int c = columnOffsets[k];
      double x0 = x[c];
      double x2 = x[c + 2];
      double x4 = x[c + 4];
      y[0] += values[a] * x0 + values[a + 2] * x2 + values[a + 4] * x4;
      y[1] += values[a + 6] * x0 + values[a + 8] * x2 + values[a + 10] * x4;
      y[2] += values[a + 12] * x0 + values[a + 14] * x2 + values[a + 16] * x4;
      y[3] += values[a + 18] * x0 + values[a + 20] * x2 + values[a + 22] * x4;
      y[4] += values[a + 24] * x0 + values[a + 26] * x2 + values[a + 28] * x4;
      y[5] += values[a + 30] * x0 + values[a + 32] * x2 + values[a + 34] * x4;
    }
  }
}
