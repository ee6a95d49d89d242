package org.porebound.solver.twolevel;

import org.porebound.api.RunContext;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;
import org.porebound.solver.sparse.Graph;
import org.porebound.solver.sparse.MultifrontalLu;

/** A matrix with one 2 × 2 block row for each vertex. It is its own coarse level, with no other. */
final class VertexMatrix implements Operator, Preconditioner {
  static final int BLOCK = 2;

  private final int[] starts;
  private final int[] columns;
  private final double[] values;
  private final MultifrontalLu factors;
  private final double[] ranked;

  VertexMatrix(BlockMatrix matrix, CoarseSpace space, RunContext context) {
    starts = matrix.rowStarts();
    columns = matrix.columns();
    values = matrix.values();
    factors =
        new MultifrontalLu(
            new Graph(starts, columns), BLOCK, space.coordinates(), space.dimension(), context);
    ranked = new double[matrix.size()];
  }

  @Override
  public int blockSize() {
    return BLOCK;
  }

  @Override
  public int blockRowCount() {
    return starts.length - 1;
  }

  @Override
  public void multiply(int fromRow, int toRow, double[] x, double[] y) {
    for (int row = fromRow; row < toRow; row++) {
      double first = 0;
      double second = 0;
      for (int block = starts[row]; block < starts[row + 1]; block++) {
        double x0 = x[BLOCK * columns[block]];
        double x1 = x[BLOCK * columns[block] + 1];
        first += values[4 * block] * x0 + values[4 * block + 1] * x1;
        second += values[4 * block + 2] * x0 + values[4 * block + 3] * x1;
      }
      y[BLOCK * row] = first;
      y[BLOCK * row + 1] = second;
    }
  }

  @Override
  public double refreshCost() {
    return factors.factorCost() / (values.length + factors.solveWork());
  }

  @Override
  public boolean refresh() {
    return factors.factor(values);
  }

  @Override
  public void apply(double[] rightHandSide, double[] solution) {
    int[] ranks = factors.ranks();
    for (int row = 0; row < ranks.length; row++) {
      ranked[BLOCK * ranks[row]] = rightHandSide[BLOCK * row];
      ranked[BLOCK * ranks[row] + 1] = rightHandSide[BLOCK * row + 1];
    }
    factors.solve(ranked);
    for (int row = 0; row < ranks.length; row++) {
      solution[BLOCK * row] = ranked[BLOCK * ranks[row]];
      solution[BLOCK * row + 1] = ranked[BLOCK * ranks[row] + 1];
    }
  }
}
