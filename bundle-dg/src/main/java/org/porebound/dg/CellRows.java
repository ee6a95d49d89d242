package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.solver.BlockMatrix;

/**
 * The three balances of one phase in one cell, while terms are added to them. A balance is the mass
 * in kg that is unaccounted for over the step; it is stored divided by a pore mass.
 */
final class CellRows {
  /** A block's rows and columns go corner by corner; within a corner, p and then s. */
  static final int BLOCK = 6;

  static final int BLOCK_ENTRIES = BLOCK * BLOCK;
  static final int BY_PRESSURE = 0;
  static final int BY_SATURATION = 1;

  /** From a phase's row at one corner to its row at the next. */
  static final int NEXT_ROW = 2 * BLOCK;

  final double[] entries;
  final double[] balance = new double[3];
  final double[] scale = new double[3];
  final boolean withJacobian;
  final double stepSize;
  int cell;
  int equation;

  /** The index in {@link #entries} of this phase's first row in the cell's own block. */
  int diagonal;

  private final BlockMatrix jacobian;

  CellRows(BlockMatrix jacobian, boolean withJacobian, double stepSize) {
    this.jacobian = jacobian;
    this.withJacobian = withJacobian;
    this.stepSize = stepSize;
    entries = jacobian.values();
  }

  /** Zeroes both phases' rows of a cell. */
  void clear(int cell) {
    if (withJacobian) {
      int[] starts = jacobian.rowStarts();
      Arrays.fill(entries, BLOCK_ENTRIES * starts[cell], BLOCK_ENTRIES * starts[cell + 1], 0);
    }
  }

  /** Starts a phase's balances at minus the mass that is known to be there. */
  void start(int cell, int equation, double[] knownMass, VertexSpace vertices) {
    this.cell = cell;
    this.equation = equation;
    diagonal = firstRowOf(jacobian.diagonals()[cell]);
    for (int corner = 0; corner < 3; corner++) {
      balance[corner] = -knownMass[BLOCK * cell + 2 * corner + equation];
      scale[corner] = vertices.rowScale(3 * cell + corner, equation);
    }
  }

  int firstRowOf(int block) {
    return BLOCK_ENTRIES * block + BLOCK * equation;
  }

  /** Adds the derivative of the balance at one corner by an unknown at a corner of the cell. */
  void add(int row, int corner, int unknown, double derivative) {
    entries[diagonal + NEXT_ROW * row + 2 * corner + unknown] += scale[row] * derivative;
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

  /** Adds the derivatives of one balance by one unknown at the three corners. */
  void addRow(int row, int unknown, double by0, double by1, double by2) {
    int at = diagonal + NEXT_ROW * row + unknown;
    double factor = scale[row];
    entries[at] += factor * by0;
    entries[at + 2] += factor * by1;
    entries[at + 4] += factor * by2;
  }

  /** Turns derivatives by the phase's pressure and s into those by p and s, by the chain rule. */
  void chain(double[] pressureSlope) {
    int[] starts = jacobian.rowStarts();
    for (int block = starts[cell]; block < starts[cell + 1]; block++) {
      for (int corner = 0; corner < 3; corner++) {
        double slope = pressureSlope[3 * jacobian.columns()[block] + corner];
        for (int row = 0; row < 3; row++) {
          int at = firstRowOf(block) + NEXT_ROW * row + 2 * corner;
          entries[at + BY_SATURATION] += slope * entries[at + BY_PRESSURE];
        }
      }
    }
  }

  void finish(double[] residual) {
    for (int corner = 0; corner < 3; corner++) {
      residual[BLOCK * cell + 2 * corner + equation] = scale[corner] * balance[corner];
    }
  }
}
