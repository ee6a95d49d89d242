package org.porebound.solver.multigrid;

import org.porebound.api.RunContext;

/**
 * Chooses the points of the next level, by the first pass of Ruge and Stüben (1987) within each run
 * of rows. Every other point is isolated, or within two strong couplings of a chosen one.
 */
final class Splitting {
  private static final byte OPEN = 0;
  private static final byte COARSE = 1;
  private static final byte FINE = 2;
  private static final byte ISOLATED = 3;

  /** By point: its number on the next level, or -1. */
  final int[] coarseIndex;

  final int coarseCount;

  private final Strength strength;
  private final SparseRows matrix;
  private final byte[] states;

  Splitting(Strength strength, RunContext context) {
    this.strength = strength;
    matrix = strength.matrix;
    states = new byte[matrix.rowCount];
    coarseIndex = new int[matrix.rowCount];
    Runs runs = new Runs(matrix.rowCount, context);
    runs.forEach((run, from, to) -> new Pass(from, to).run());
    runs.forEach(
        (run, from, to) -> {
          for (int row = from; row < to; row++) {
            boolean coarse = states[row] == COARSE || (states[row] == OPEN && !leansOnDecided(row));
            coarseIndex[row] = coarse ? 0 : -1;
          }
        });
    int count = 0;
    for (int row = 0; row < coarseIndex.length; row++) {
      if (coarseIndex[row] == 0) {
        coarseIndex[row] = count++;
      }
    }
    coarseCount = count;
  }

  private boolean leansOnDecided(int row) {
    for (int k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) {
      int state = states[matrix.columns[k]];
      if (matrix.values[k] <= strength.limit(row) && (state == COARSE || state == FINE)) {
        return true;
      }
    }
    return false;
  }

  /** The pass over one run. Points are counted from its first row. */
  private final class Pass {
    private final int first;
    private final int count;

    // The points that each one depends on strongly, and those that depend on it.
    private final int[] sourceStarts;
    private final int[] sources;
    private final int[] dependantStarts;
    private final int[] dependants;

    Pass(int from, int to) {
      first = from;
      count = to - from;
      sourceStarts = new int[count + 1];
      sources = new int[matrix.starts[to] - matrix.starts[from]];
      dependantStarts = new int[count + 1];
      int listed = 0;
      for (int row = from; row < to; row++) {
        double limit = strength.limit(row);
        states[row] = strength.isIsolated(row) ? ISOLATED : OPEN;
        for (int k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) {
          int column = matrix.columns[k];
          if (matrix.values[k] <= limit && column >= from && column < to) {
            sources[listed++] = column - from;
            dependantStarts[column - from]++;
          }
        }
        sourceStarts[row - from + 1] = listed;
      }
      dependants = new int[listed];
      for (int point = 0; point < count; point++) {
        dependantStarts[point + 1] += dependantStarts[point];
      }
      for (int point = count - 1; point >= 0; point--) {
        for (int k = sourceStarts[point]; k < sourceStarts[point + 1]; k++) {
          dependants[--dependantStarts[sources[k]]] = point;
        }
      }
    }

    /** A point is worth 1 for each open dependant, and 2 for each fine one. */
    void run() {
      int most = 0;
      for (int point = 0; point < count; point++) {
        most = Math.max(most, dependantStarts[point + 1] - dependantStarts[point]);
      }
      Buckets open = new Buckets(count, 2 * most);
      for (int point = 0; point < count; point++) {
        if (states[first + point] == OPEN) {
          open.add(point, dependantStarts[point + 1] - dependantStarts[point]);
        }
      }
      for (int point = open.highest(); point >= 0; point = open.highest()) {
        decide(point, COARSE, open);
        for (int k = dependantStarts[point]; k < dependantStarts[point + 1]; k++) {
          if (states[first + dependants[k]] == OPEN) {
            decide(dependants[k], FINE, open);
          }
        }
      }
    }

    private void decide(int point, byte state, Buckets open) {
      states[first + point] = state;
      open.remove(point);
      for (int k = sourceStarts[point]; k < sourceStarts[point + 1]; k++) {
        if (states[first + sources[k]] == OPEN) {
          open.move(sources[k], state == FINE ? 1 : -1);
        }
      }
    }
  }
}
