package org.porebound.solver.multigrid;

import java.util.ArrayList;
import java.util.List;

/**
 * Sweeps x = f + C x over a run of rows, colour by colour. Rows of one colour do not wait for each
 * other, and the rows of other runs are seen as they were before the sweep.
 */
final class GaussSeidel {
  private final int from;
  private final int to;

  // The entries of C whose columns have an earlier colour, and the others.
  private final Couplings earlier;
  private final Couplings lagging;

  /** The arrays, by row, that the runs of a matrix share while they are set up. */
  static final class Scratch {
    final int[] colours;
    final int[] laggingStarts;
    final int[] ends;

    Scratch(SparseRows matrix) {
      colours = new int[matrix.rowCount];
      laggingStarts = new int[colours.length];
      ends = matrix.ends();
    }
  }

  /** Takes C, and reorders the entries of its rows. */
  GaussSeidel(SparseRows matrix, int from, int to, Scratch scratch) {
    this.from = from;
    this.to = to;
    List<int[]> colours = colour(matrix, scratch.colours);
    for (int row = from; row < to; row++) {
      scratch.laggingStarts[row] = bringEarlierForward(matrix, row, scratch.colours);
    }
    earlier = new Couplings(matrix, colours, matrix.starts, scratch.laggingStarts);
    lagging = new Couplings(matrix, colours, scratch.laggingStarts, scratch.ends);
  }

  void sweep(double[] given, double[] before, double[] after) {
    System.arraycopy(given, from, after, from, to - from);
    lagging.addProduct(before, after);
    earlier.addProduct(after, after);
  }

  /**
   * Gives each row the first colour that no earlier neighbour has, and returns the rows of each.
   */
  private List<int[]> colour(SparseRows matrix, int[] colours) {
    int[] counts = new int[Long.SIZE + 1];
    for (int row = from; row < to; row++) {
      long taken = 0;
      for (int k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) {
        int column = matrix.columns[k];
        taken |= column >= from && column < row ? 1L << colours[column] : 0;
      }
      colours[row] = Long.numberOfTrailingZeros(~taken);
      counts[colours[row]]++;
    }
    List<int[]> rows = new ArrayList<>();
    for (int count : counts) {
      rows.add(new int[count]);
    }
    for (int row = to - 1; row >= from; row--) {
      rows.get(colours[row])[--counts[colours[row]]] = row;
    }
    return rows;
  }

  /** Moves a row's entries of earlier colours to the front, and returns where the rest start. */
  private int bringEarlierForward(SparseRows matrix, int row, int[] colours) {
    int[] columns = matrix.columns;
    double[] values = matrix.values;
    int front = matrix.starts[row];
    for (int k = front; k < matrix.starts[row + 1]; k++) {
      int column = columns[k];
      if (column >= from && column < to && colours[column] < colours[row]) {
        double value = values[k];
        columns[k] = columns[front];
        values[k] = values[front];
        columns[front] = column;
        values[front++] = value;
      }
    }
    return front;
  }
}
