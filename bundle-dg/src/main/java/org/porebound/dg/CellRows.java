package org.porebound.dg;


/** Adds to the three balances of one phase in one cell, in kg, and to their own block. */
final class CellRows {
  final boolean withJacobian;
  final double stepSize;
  int cell;
  int equation;

  private final Balances balances;
  private final double[] entries;
  private int firstRow;
  private double scale0;
  private double scale1;
  private double scale2;

  CellRows(Balances balances, boolean withJacobian) {
    this.balances = balances;
    this.withJacobian = withJacobian;
    stepSize = balances.stepSize;
    entries = balances.entries;
  }

  void select(int cell, int equation) {
    this.cell = cell;
    this.equation = equation;
    firstRow = Pattern.BLOCK_ENTRIES * balances.jacobian.diagonals()[cell] + Pattern.BLOCK * equation;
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

  /** Adds Σ N_i N_j m over the points of a rule, given m at each. */
  void addMassMatrix(CellRule rule, int unknown, double m0, double m1, double m2) {
    double common = rule.far() * rule.far() * (m0 + m1 + m2);
    double cross = rule.far() * rule.lean();
    double own = rule.lean() * rule.lean() + 2 * cross;
    double m01 = common + cross * (m0 + m1);
    double m02 = common + cross * (m0 + m2);
    double m12 = common + cross * (m1 + m2);
    addRow(0, unknown, common + own * m0, m01, m02);
    addRow(1, unknown, m01, common + own * m1, m12);
    addRow(2, unknown, m02, m12, common + own * m2);
  }
}
