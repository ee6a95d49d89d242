package org.porebound.dg;

import org.porebound.api.solver.BlockMatrix;

/** Adds to the three balances of one phase in one cell, in kg, and to their own block. */
final class CellRows {
  final boolean withJacobian;
  final double stepSize;
  final double[] entries;
  int cell;
  int equation;

  private final Balances balances;
  private final int[] ownBlocks;
  private int firstRow;
  private double scale0;
  private double scale1;
  private double scale2;

  /** Takes a matrix with a block row for each cell, which is left alone without the Jacobian. */
  CellRows(Balances balances, BlockMatrix matrix, boolean withJacobian) {
    this.balances = balances;
    this.withJacobian = withJacobian;
    stepSize = balances.stepSize;
    entries = matrix.values();
    ownBlocks = matrix.diagonals();
  }

  void select(int cell, int equation) {
    this.cell = cell;
    this.equation = equation;
    firstRow = Pattern.BLOCK_ENTRIES * ownBlocks[cell] + Pattern.BLOCK * equation;
    scale0 = balances.scale(3 * cell, equation);
    scale1 = balances.scale(3 * cell + 1, equation);
    scale2 = balances.scale(3 * cell + 2, equation);
  }

  double scale(int corner) {
    return corner == 0 ? scale0 : corner == 1 ? scale1 : scale2;
  }

  /** Returns the first entry of a corner's row. */
  int row(int corner) {
    return firstRow + Pattern.NEXT_ROW * corner;
  }

  void addMass(int corner, double mass) {
    balances.residual[Pattern.BLOCK * cell + 2 * corner + equation] += scale(corner) * mass;
  }

  /** Adds the derivative of the balance at one corner by an unknown at a corner of the cell. */
  void add(int row, int corner, int unknown, double derivative) {
    entries[row(row) + 2 * corner + unknown] += scale(row) * derivative;
  }

  /** Adds the derivatives of one balance by one unknown at the three corners. */
  void addRow(int row, int unknown, double by0, double by1, double by2) {
    int at = row(row) + unknown;
    double factor = scale(row);
    entries[at] += factor * by0;
    entries[at + 2] += factor * by1;
    entries[at + 4] += factor * by2;
  }

  /**
   * Adds Σ N_i N_j m over three points, given m at each, with N_i and N_j as two rules have them.
   */
  void addMassMatrix(CellRule test, CellRule trial, int unknown, double m0, double m1, double m2) {
    double common = test.far() * trial.far() * (m0 + m1 + m2);
    double byColumn = test.far() * trial.lean();
    double byRow = test.lean() * trial.far();
    double own = test.lean() * trial.lean();
    double c0 = common + byColumn * m0;
    double c1 = common + byColumn * m1;
    double c2 = common + byColumn * m2;
    addRow(0, unknown, c0 + (byRow + own) * m0, c1 + byRow * m0, c2 + byRow * m0);
    addRow(1, unknown, c0 + byRow * m1, c1 + (byRow + own) * m1, c2 + byRow * m1);
    addRow(2, unknown, c0 + byRow * m2, c1 + byRow * m2, c2 + (byRow + own) * m2);
  }
}
