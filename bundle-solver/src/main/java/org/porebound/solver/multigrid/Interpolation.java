package org.porebound.solver.multigrid;

import java.util.Arrays;

/**
 * The rows of "extended+i" interpolation (De Sterck, Falgout, Nolting and Yang, 2008), cut to their
 * largest weights. A fine point takes its value from the coarse points within two strong couplings.
 * Its coupling to a strong fine neighbour is shared out among those and itself, as that neighbour's
 * own couplings are.
 */
final class Interpolation implements SparseRows.RowMaker {
  private static final int MOST_WEIGHTS = 3;

  /** A weight below this share of its row's largest is dropped. */
  private static final double NEGLIGIBLE = 0.3;

  /**
   * A point with this many coarse neighbours looks no further, which keeps coarse levels sparse.
   */
  private static final int ENOUGH_NEIGHBOURS = 2;

  private final Strength strength;
  private final int[] coarseIndex;
  private final int[] starts;
  private final int[] columns;
  private final double[] values;

  /** The coarse points of the row at hand, and the couplings gathered for them. */
  private final Entries sources = new Entries(64);

  /** By point: its place among the sources, or -1. */
  private final int[] places;

  Interpolation(Strength strength, Splitting splitting) {
    this.strength = strength;
    coarseIndex = splitting.coarseIndex;
    starts = strength.matrix.starts;
    columns = strength.matrix.columns;
    values = strength.matrix.values;
    places = new int[coarseIndex.length];
    Arrays.fill(places, -1);
  }

  @Override
  public void append(int row, Entries entries) {
    if (coarseIndex[row] >= 0) {
      entries.add(coarseIndex[row], 1);
    } else if (!strength.isIsolated(row)) {
      findSources(row);
      double diagonal = gather(row);
      for (int i = 0; i < sources.count; i++) {
        places[sources.columns[i]] = -1;
      }
      appendLargest(diagonal, entries);
    }
  }

  private void findSources(int row) {
    sources.count = 0;
    addStrongCoarse(row);
    if (sources.count >= ENOUGH_NEIGHBOURS) {
      return;
    }
    double limit = strength.limit(row);
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      if (values[k] <= limit && coarseIndex[columns[k]] < 0) {
        addStrongCoarse(columns[k]);
      }
    }
  }

  private void addStrongCoarse(int row) {
    double limit = strength.limit(row);
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      int column = columns[k];
      if (values[k] <= limit && coarseIndex[column] >= 0 && places[column] < 0) {
        places[column] = sources.count;
        sources.add(column, 0);
      }
    }
  }

  /** Moves a row's couplings to its sources or its diagonal, and returns that diagonal. */
  private double gather(int row) {
    double limit = strength.limit(row);
    double diagonal = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      int column = columns[k];
      // An isolated neighbour has no error, as at a fixed pressure, so its coupling is left out.
      if (places[column] >= 0) {
        sources.values[places[column]] += values[k];
      } else if (!strength.isIsolated(column)) {
        diagonal += values[k] <= limit ? shareOut(values[k], column, row) : values[k];
      }
    }
    return diagonal;
  }

  /** Shares a coupling to a fine neighbour out, and returns the row's own share. */
  private double shareOut(double coupling, int neighbour, int row) {
    double back = 0;
    double sum = 0;
    for (int k = starts[neighbour]; k < starts[neighbour + 1]; k++) {
      if (places[columns[k]] >= 0 && values[k] < 0) {
        sum += values[k];
      } else if (columns[k] == row && values[k] < 0) {
        back = values[k];
      }
    }
    if (sum == 0) {
      return coupling;
    }
    double factor = coupling / (sum + back);
    for (int k = starts[neighbour]; k < starts[neighbour + 1]; k++) {
      if (places[columns[k]] >= 0 && values[k] < 0) {
        sources.values[places[columns[k]]] += factor * values[k];
      }
    }
    return factor * back;
  }

  /** The weights that are kept are scaled to the sum of all, so a constant is still met. */
  private void appendLargest(double diagonal, Entries entries) {
    double[] couplings = sources.values;
    double sum = 0;
    for (int i = 0; i < sources.count; i++) {
      sum += couplings[i];
    }
    int first = entries.count;
    double kept = 0;
    double limit = 0;
    while (entries.count - first < MOST_WEIGHTS) {
      int best = -1;
      double least = limit;
      for (int i = 0; i < sources.count; i++) {
        if (couplings[i] < least) {
          best = i;
          least = couplings[i];
        }
      }
      if (best < 0) {
        break;
      }
      limit = Math.min(limit, NEGLIGIBLE * least);
      entries.add(coarseIndex[sources.columns[best]], least);
      kept += least;
      couplings[best] = 0;
    }
    // A row that is not dominated by its diagonal would otherwise amplify, or divide by zero.
    double total = sum < 0 && diagonal > -sum ? -sum / diagonal : 1;
    for (int i = first; i < entries.count; i++) {
      entries.values[i] *= total / kept;
    }
    Level.roundWeights(entries.values, first, entries.count);
  }
}
