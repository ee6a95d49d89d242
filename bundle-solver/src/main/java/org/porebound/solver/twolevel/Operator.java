package org.porebound.solver.twolevel;

/** A block matrix, as far as GMRES needs it. */
interface Operator {
  int blockSize();

  int blockRowCount();

  /** y = A x, in some block rows. */
  void multiply(int fromRow, int toRow, double[] x, double[] y);
}
