package org.porebound.solver.multigrid;

import java.util.List;

/**
 * Some entries of a matrix as one flat list, which a single loop applies. A loop for each row would
 * spend more on starting and ending than on its few entries. Neighbouring entries come from
 * different rows, so that none waits for the sum before it.
 */
final class Couplings {
  private static final int ROWS_IN_TURN = 16;

  /** For each entry: its row, its column, and the bits of its value in single precision. */
  private final int[] entries;

  /**
   * Lists a stretch of each of some rows.
   *
   * @param batches the rows, of which each batch is done before the next begins
   * @param starts by row: its first entry to be listed
   * @param ends by row: the entry after its last
   */
  Couplings(SparseRows matrix, List<int[]> batches, int[] starts, int[] ends) {
    int count = 0;
    for (int[] rows : batches) {
      for (int row : rows) {
        count += ends[row] - starts[row];
      }
    }
    entries = new int[Math.multiplyExact(3, count)];
    int at = 0;
    for (int[] rows : batches) {
      for (int first = 0; first < rows.length; first += ROWS_IN_TURN) {
        at = listInTurn(matrix, rows, first, starts, ends, at);
      }
    }
  }

  /** Lists whole rows. */
  static Couplings ofRows(SparseRows matrix, int from, int to, int[] ends) {
    int[] rows = new int[to - from];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = from + i;
    }
    return new Couplings(matrix, List.of(rows), matrix.starts, ends);
  }

  /** Adds the entries times x to y. If these are one array, a batch sees the earlier ones' sums. */
  void addProduct(double[] x, double[] y) {
    int[] list = entries;
    for (int at = 0; at < list.length - 2; at += 3) {
      y[list[at]] += Float.intBitsToFloat(list[at + 2]) * x[list[at + 1]];
    }
  }

  private int listInTurn(
      SparseRows matrix, int[] rows, int first, int[] starts, int[] ends, int from) {
    int last = Math.min(rows.length, first + ROWS_IN_TURN);
    int at = from;
    for (int turn = 0, before = -1; at > before; turn++) {
      before = at;
      for (int i = first; i < last; i++) {
        int entry = starts[rows[i]] + turn;
        if (entry < ends[rows[i]]) {
          entries[at++] = rows[i];
          entries[at++] = matrix.columns[entry];
          entries[at++] = Float.floatToRawIntBits((float) matrix.values[entry]);
        }
      }
    }
    return at;
  }
}
