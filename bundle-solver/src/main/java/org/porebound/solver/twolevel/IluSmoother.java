package org.porebound.solver.twolevel;

import org.porebound.api.RunContext;
import org.porebound.api.solver.BlockMatrix;

/**
 * Block ILU(0): M = (E + L) E⁻¹ (E + U), with the matrix's own L and U. Neighbours of a triangle
 * are hardly ever neighbours of each other, so only the diagonal E needs storing.
 */
final class IluSmoother implements Smoother {
  private final BlockMatrix matrix;
  private final BlockRows rows;
  private final RunContext context;

  /** E⁻¹. */
  private final double[] inverses;

  /** For each listed block of L, the first entry of its mirror image in U. */
  private final int[] mirrors;

  private final double[] change;

  IluSmoother(BlockMatrix matrix, BlockRows rows, RunContext context) {
    this.matrix = matrix;
    this.rows = rows;
    this.context = context;
    inverses = new double[Blocks.ENTRIES * rows.count];
    change = new double[matrix.size()];
    mirrors = new int[rows.entryOffsets.length];
    for (int row = 0; row < rows.count; row++) {
      for (int k = rows.starts[row]; k < rows.diagonals[row]; k++) {
        mirrors[k] = Blocks.ENTRIES * matrix.find(rows.columnOffsets[k] / Blocks.SIZE, row);
      }
    }
  }

  @Override
  public boolean toleratesOldFactors() {
    return false;
  }

  @Override
  public void sweep(double[] rightHandSide, double[] solution, boolean refactor) {
    int seams = rows.groups.length - 1;
    context.parallel(seams, part -> forward(rows.groups[part], rightHandSide, solution, refactor));
    forward(rows.groups[seams], rightHandSide, solution, refactor);
    backward(rows.groups[seams], solution);
    context.parallel(seams, part -> backward(rows.groups[part], solution));
  }

  /** E_i = A_ii − Σ A_ij E_j⁻¹ A_ji over the earlier rows j. */
  private void factor(int row) {
    double[] values = matrix.values();
    int own = Blocks.ENTRIES * row;
    int diagonal = rows.diagonals[row];
    System.arraycopy(values, rows.entryOffsets[diagonal], inverses, own, Blocks.ENTRIES);
    for (int k = rows.starts[row]; k < diagonal; k++) {
      int earlier = Blocks.SIZE * rows.columnOffsets[k];
      Blocks.subtractTripleProduct(
          values, rows.entryOffsets[k], mirrors[k], inverses, earlier, own);
    }
    Blocks.invert(inverses, own);
  }

  /**
   * y = (E + L)⁻¹ (b − A x), added to x as it is found. Rows not yet reached still hold the coarse
   * correction, which has the first field alone.
   */
  private void forward(int[] group, double[] rightHandSide, double[] solution, boolean refactor) {
    double[] local = new double[Blocks.SIZE];
    for (int row : group) {
      if (refactor) {
        factor(row);
      }
      int at = Blocks.SIZE * row;
      rows.sumProducts(rows.starts[row], rows.diagonals[row], solution, local, 0);
      rows.addFirstFieldProducts(rows.diagonals[row], rows.starts[row + 1], solution, local);
      for (int i = 0; i < Blocks.SIZE; i++) {
        local[i] = rightHandSide[at + i] - local[i];
      }
      Blocks.apply(inverses, Blocks.ENTRIES * row, local, local);
      for (int i = 0; i < Blocks.SIZE; i++) {
        change[at + i] = local[i];
        solution[at + i] += local[i];
      }
    }
  }

  /** y_i −= E_i⁻¹ Σ A_ij y_j over the later rows j, and x likewise. */
  private void backward(int[] group, double[] solution) {
    double[] local = new double[Blocks.SIZE];
    for (int k = group.length - 1; k >= 0; k--) {
      int row = group[k];
      if (rows.diagonals[row] + 1 < rows.starts[row + 1]) {
        rows.sumProducts(rows.diagonals[row] + 1, rows.starts[row + 1], change, local, 0);
        Blocks.apply(inverses, Blocks.ENTRIES * row, local, local);
        int at = Blocks.SIZE * row;
        for (int i = 0; i < Blocks.SIZE; i++) {
          change[at + i] -= local[i];
          solution[at + i] -= local[i];
        }
      }
    }
  }
}
