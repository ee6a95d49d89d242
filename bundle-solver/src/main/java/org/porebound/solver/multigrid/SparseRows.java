package org.porebound.solver.multigrid;

import java.util.Arrays;
import java.util.function.Supplier;
import org.porebound.api.RunContext;
import org.porebound.api.solver.Capacity;

/** A sparse matrix in compressed rows, whose entries stand in no particular order. */
final class SparseRows {
  private static final int ROWS_OF_A_TASK = 2048;

  final int rowCount;
  final int columnCount;
  final int[] starts;
  final int[] columns;
  final double[] values;

  /** Computes rows. One object serves one thread at a time, and keeps nothing from row to row. */
  @FunctionalInterface
  interface RowMaker {
    void append(int row, Entries entries);
  }

  private SparseRows(int columnCount, int[] starts) {
    rowCount = starts.length - 1;
    this.columnCount = columnCount;
    this.starts = starts;
    columns = new int[starts[rowCount]];
    values = new double[starts[rowCount]];
  }

  /** Computes all rows in parallel, with as many makers as threads work at once. */
  static SparseRows of(
      int rowCount, int columnCount, Supplier<RowMaker> makers, RunContext context) {
    int[] starts = new int[rowCount + 1];
    Entries[] pieces = new Entries[(rowCount + ROWS_OF_A_TASK - 1) / ROWS_OF_A_TASK];
    record Worker(RowMaker maker, Entries entries) {}
    java.util.Queue<Worker> idle = new java.util.concurrent.ConcurrentLinkedQueue<>();
    context.parallel(
        pieces.length,
        piece -> {
          Worker found = idle.poll();
          Worker worker =
              found != null ? found : new Worker(makers.get(), new Entries(ROWS_OF_A_TASK));
          int end = Math.min(rowCount, ROWS_OF_A_TASK * (piece + 1));
          for (int row = ROWS_OF_A_TASK * piece; row < end; row++) {
            int before = worker.entries.count;
            worker.maker.append(row, worker.entries);
            starts[row + 1] = worker.entries.count - before;
          }
          pieces[piece] = worker.entries.takeAll();
          idle.add(worker);
        });
    Capacity.arrayLength(
        "a level of multigrid",
        Arrays.stream(pieces).mapToLong(piece -> piece.count).sum(),
        "use fewer cells");
    accumulate(starts);
    SparseRows matrix = new SparseRows(columnCount, starts);
    context.parallel(
        pieces.length,
        piece -> {
          int at = starts[ROWS_OF_A_TASK * piece];
          System.arraycopy(pieces[piece].columns, 0, matrix.columns, at, pieces[piece].count);
          System.arraycopy(pieces[piece].values, 0, matrix.values, at, pieces[piece].count);
        });
    return matrix;
  }

  SparseRows transposed() {
    int[] ends = new int[columnCount + 1];
    for (int column : columns) {
      ends[column + 1]++;
    }
    accumulate(ends);
    SparseRows result = new SparseRows(rowCount, ends.clone());
    for (int row = 0; row < rowCount; row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        int at = ends[columns[k]]++;
        result.columns[at] = row;
        result.values[at] = values[k];
      }
    }
    return result;
  }

  /** Returns the product of three matrices, row by row, with no product of two stored. */
  static SparseRows product(
      SparseRows left, SparseRows middle, SparseRows right, RunContext context) {
    return of(
        left.rowCount,
        right.columnCount,
        () -> {
          Entries half = new Entries(64);
          int[] inHalf = new int[middle.columnCount];
          int[] inWhole = new int[right.columnCount];
          return (row, whole) -> {
            half.count = 0;
            middle.combineRows(
                left.columns, left.values, left.starts[row], left.starts[row + 1], half, inHalf);
            right.combineRows(half.columns, half.values, 0, half.count, whole, inWhole);
          };
        },
        context);
  }

  /**
   * Appends the sum of some rows, each times a factor.
   *
   * @param places scratch: where each column was last put, which is checked before it is believed
   */
  private void combineRows(
      int[] rows, double[] factors, int from, int to, Entries sum, int[] places) {
    int first = sum.count;
    for (int i = from; i < to; i++) {
      double factor = factors[i];
      for (int k = starts[rows[i]], end = starts[rows[i] + 1]; k < end; k++) {
        int column = columns[k];
        int place = places[column];
        if (sum.holds(column, place, first)) {
          sum.values[place] += factor * values[k];
        } else {
          places[column] = sum.count;
          sum.add(column, factor * values[k]);
        }
      }
    }
  }

  /** Returns the entry after the last of each row. */
  int[] ends() {
    return Arrays.copyOfRange(starts, 1, starts.length);
  }

  double[] diagonal() {
    double[] diagonal = new double[rowCount];
    for (int row = 0; row < rowCount; row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        diagonal[row] += columns[k] == row ? values[k] : 0;
      }
    }
    return diagonal;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
