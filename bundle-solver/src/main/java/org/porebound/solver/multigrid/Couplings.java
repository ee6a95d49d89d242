package org.porebound.solver.multigrid;

import java.util.List;

/**
 * Some entries of a matrix as one flat list, which a single loop applies. A loop for each row would
 * spend more on starting and ending than on its few entries. Neighbouring entries come from
 * different rows, so that none waits for the sum before it.
 */
final class Couplings {
  private static final int ROWS_IN_TURN = 16;

  // By entry. Three arrays are fetched from memory faster than one that is three times as long.
  private final int[] rows;
  private final int[] columns;

  /** The bits of each value in single precision. */
  private final int[] values;

  /**
   * Lists a stretch of each of some rows.
   *
   * @param batches the rows, of which each batch is done before the next begins
   * @param starts by row: its first entry to be listed
   * @param ends by row: the entry after its last
   */
  Couplings(SparseRows matrix, List<int[]> batches, int[] starts, int[] ends) {
    int count = 0;
    for (int[] batch : batches) {
      for (int row : batch) {
        count += ends[row] - starts[row];
      }
    }
    rows = new int[count];
    columns = new int[count];
    values = new int[count];
    int at = 0;
    for (int[] batch : batches) {
      for (int first = 0; first < batch.length; first += ROWS_IN_TURN) {
        at = listInTurn(matrix, batch, first, starts, ends, at);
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
    for (int k = 0; k < rows.length; k++) {
      y[rows[k]] += Float.intBitsToFloat(values[k]) * x[columns[k]];
    }
  }

  private int listInTurn(
      SparseRows matrix, int[] batch, int first, int[] starts, int[] ends, int from) {
    int last = Math.min(batch.length, first + ROWS_IN_TURN);
    int at = from;
    for (int turn = 0, before = -1; at > before; turn++) {
      before = at;
      for (int i = first; i < last; i++) {
        int entry = starts[batch[i]] + turn;
        if (entry < ends[batch[i]]) {
          rows[at] = batch[i];
          columns[at] = matrix.columns[entry];
          values[at++] = Float.floatToRawIntBits((float) matrix.values[entry]);
        }
      }
    }
    return at;
  }
}
