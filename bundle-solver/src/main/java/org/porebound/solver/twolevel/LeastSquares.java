package org.porebound.solver.twolevel;

/** Minimises |β e₁ − H y| for a Hessenberg H that grows by columns, with Givens rotations. */
final class LeastSquares {
  private final double[][] columns;
  private final double[] cosines;
  private final double[] sines;
  private final double[] target;

  LeastSquares(int mostColumns) {
    columns = new double[mostColumns][mostColumns + 1];
    cosines = new double[mostColumns];
    sines = new double[mostColumns];
    target = new double[mostColumns + 1];
  }

  void start(double beta) {
    target[0] = beta;
  }

  /** Returns the array to fill for {@link #addColumn}. */
  double[] column(int index) {
    return columns[index];
  }

  /** Takes in a column, and returns the least residual so far. */
  double addColumn(int index, double[] column) {
    for (int i = 0; i < index; i++) {
      double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
      column[i] = upper;
    }
    double length = Math.hypot(column[index], column[index + 1]);
    cosines[index] = column[index] / length;
    sines[index] = column[index + 1] / length;
    column[index] = length;
    target[index + 1] = -sines[index] * target[index];
    target[index] *= cosines[index];
    return Math.abs(target[index + 1]);
  }

  void solve(int count, double[] y) {
    for (int row = count - 1; row >= 0; row--) {
      double sum = target[row];
      for (int column = row + 1; column < count; column++) {
        sum -= columns[column][row] * y[column];
      }
      y[row] = sum / columns[row][row];
    }
  }
}
