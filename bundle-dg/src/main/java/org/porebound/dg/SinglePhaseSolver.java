package org.porebound.dg;

import org.porebound.api.solver.BlockMatrix;

/** Solves the non-wetting balances alone for the pressure, on a patch of a few hundred corners. */
final class SinglePhaseSolver {
  private SinglePhaseSolver() {}

  /** Returns the pressure at each corner, given the linear equations assembled at zero. */
  static double[] pressure(BlockMatrix jacobian, double[] residual) {
    int size = residual.length / 2;
    double[][] rows = new double[size][size + 1];
    for (int row = 0; row < size; row++) {
      rows[row][size] = -residual[2 * row];
      int cell = row / 3;
      for (int block = jacobian.rowStarts()[cell];
          block < jacobian.rowStarts()[cell + 1];
          block++) {
        int first = Pattern.BLOCK_ENTRIES * block + Pattern.NEXT_ROW * (row % 3);
        for (int corner = 0; corner < 3; corner++) {
          rows[row][3 * jacobian.columns()[block] + corner] = jacobian.values()[first + 2 * corner];
        }
      }
    }
    return eliminate(rows);
  }

  // The operator is coercive, so elimination needs no pivoting.
  private static double[] eliminate(double[][] rows) {
    int size = rows.length;
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row < size; row++) {
        double factor = rows[row][pivot] / rows[pivot][pivot];
        for (int column = pivot; factor != 0 && column <= size; column++) {
          rows[row][column] -= factor * rows[pivot][column];
        }
      }
    }
    double[] solution = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      double sum = rows[row][size];
      for (int column = row + 1; column < size; column++) {
        sum -= rows[row][column] * solution[column];
      }
      solution[row] = sum / rows[row][row];
    }
    return solution;
  }
}
