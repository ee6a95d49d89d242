package org.porebound.solver.twolevel;

import java.util.Arrays;

/**
 * Splits the block rows into runs that smoothers sweep at once, leaving the seams between them for
 * last. The split depends on the size alone, so results do not depend on the number of threads.
 */
final class Parts {
  private static final int LEAST_ROWS = 2500;
  private static final int ROWS_WHEN_LARGE = 30_000;
  private static final int FEW = 8;

  final int count;
  private final int rows;

  Parts(int rows) {
    this.rows = rows;
    int fitting = Math.max(1, Math.min(FEW, rows / LEAST_ROWS));
    count = Integer.highestOneBit(Math.max(fitting, rows / ROWS_WHEN_LARGE));
  }

  int of(int row) {
    return (int) ((long) row * count / rows);
  }

  /** Returns the items of each part, ascending, and then those whose part is {@link #count}. */
  int[][] group(int[] partOfItem) {
    int[] sizes = new int[count + 1];
    for (int part : partOfItem) {
      sizes[part]++;
    }
    int[][] groups = new int[count + 1][];
    Arrays.setAll(groups, part -> new int[sizes[part]]);
    for (int item = partOfItem.length - 1; item >= 0; item--) {
      groups[partOfItem[item]][--sizes[partOfItem[item]]] = item;
    }
    return groups;
  }
}
