package org.porebound.solver.sparse;

import java.util.Arrays;

/**
 * Eliminates the first p unknowns of a dense matrix in place:
 *
 * <pre>
 * | A B |      | A⁻¹  A⁻¹ B       |
 * | C D |  to  | C    D − C A⁻¹ B |
 * </pre>
 */
final class DenseElimination {
  /** From this many pivots on, the products go to ojAlgo. */
  private static final int LARGE = 96;

  private DenseElimination() {}

  /** Eliminates, and tells whether A was regular. Rows may be longer than {@code size}. */
  static boolean eliminate(double[][] rows, int pivots, int size) {
    boolean large = pivots >= LARGE && size > pivots;
    if (!invert(rows, pivots, large ? pivots : size)) {
      return false;
    }
    if (large) {
      updateWithOjAlgo(rows, pivots, size);
    } else {
      for (int row = pivots; row < size; row++) {
        subtractCombination(rows[row], rows, pivots, size);
      }
    }
    return true;
  }

  /** Gauss-Jordan with row pivoting on the first rows, over their first {@code width} columns. */
  private static boolean invert(double[][] rows, int pivots, int width) {
    int[] swaps = new int[pivots];
    for (int k = 0; k < pivots; k++) {
      int best = k;
      for (int row = k + 1; row < pivots; row++) {
        best = Math.abs(rows[row][k]) > Math.abs(rows[best][k]) ? row : best;
      }
      swaps[k] = best;
      double[] pivotRow = rows[best];
      for (int column = 0; best != k && column < width; column++) {
        double moved = rows[k][column];
        rows[k][column] = pivotRow[column];
        pivotRow[column] = moved;
      }
      if (!clearColumn(rows, pivots, width, k)) {
        return false;
      }
    }
    for (int k = pivots - 1; k >= 0; k--) {
      for (int row = 0; swaps[k] != k && row < pivots; row++) {
        double moved = rows[row][k];
        rows[row][k] = rows[row][swaps[k]];
        rows[row][swaps[k]] = moved;
      }
    }
    return true;
  }

  private static boolean clearColumn(double[][] rows, int pivots, int width, int k) {
    double[] pivotRow = rows[k];
    double inverse = 1 / pivotRow[k];
    pivotRow[k] = 1;
    for (int column = 0; column < width; column++) {
      pivotRow[column] *= inverse;
    }
    for (int row = 0; row < pivots; row++) {
      double[] target = rows[row];
      double factor = target[k];
      if (row != k && factor != 0) {
        target[k] = 0;
        subtract(target, factor, pivotRow, 0, width);
      }
    }
    return Double.isFinite(inverse);
  }

  /** One row of D −= C (A⁻¹ B), four pivots at a time so that the row is stored less often. */
  private static void subtractCombination(double[] target, double[][] rows, int pivots, int size) {
    int k = 0;
    for (; k + 4 <= pivots; k += 4) {
      subtractFour(target, rows, k, pivots, size);
    }
    for (; k < pivots; k++) {
      if (target[k] != 0) {
        subtract(target, target[k], rows[k], pivots, size);
      }
    }
  }

  private static void subtractFour(double[] target, double[][] rows, int k, int from, int to) {
    double[] a = rows[k];
    double[] b = rows[k + 1];
    double[] c = rows[k + 2];
    double[] d = rows[k + 3];
    double fa = target[k];
    double fb = target[k + 1];
    double fc = target[k + 2];
    double fd = target[k + 3];
    for (int column = from; column < to; column++) {
      target[column] -= (fa * a[column] + fb * b[column]) + (fc * c[column] + fd * d[column]);
    }
  }

  private static void subtract(double[] target, double factor, double[] source, int from, int to) {
    for (int column = from; column < to; column++) {
      target[column] -= factor * source[column];
    }
  }

  private static void updateWithOjAlgo(double[][] rows, int pivots, int size) {
    double[][] solved =
        OjAlgo.multiply(part(rows, 0, pivots, 0, pivots), part(rows, 0, pivots, pivots, size));
    double[][] update = OjAlgo.multiply(part(rows, pivots, size, 0, pivots), solved);
    for (int row = 0; row < pivots; row++) {
      System.arraycopy(solved[row], 0, rows[row], pivots, size - pivots);
    }
    for (int row = pivots; row < size; row++) {
      for (int column = pivots; column < size; column++) {
        rows[row][column] -= update[row - pivots][column - pivots];
      }
    }
  }

  private static double[][] part(double[][] rows, int top, int bottom, int left, int right) {
    double[][] part = new double[bottom - top][];
    Arrays.setAll(part, row -> Arrays.copyOfRange(rows[top + row], left, right));
    return part;
  }
}
