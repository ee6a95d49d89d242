package org.porebound.solver.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.porebound.api.Chunks;
import org.porebound.api.RunContext;
import org.porebound.api.solver.Capacity;
import org.porebound.solver.sparse.CoarseSolver;
import org.porebound.solver.sparse.Graph;

/**
 * One cycle of classical algebraic multigrid, for a matrix like that of diffusion: its rows sum to
 * about zero, and may each have any scale. The result does not depend on the number of threads.
 */
public final class Multigrid implements CoarseSolver {

  private static final int MOST_LEVELS = 30;

  // For each entry of the matrix: the multiplications of a cycle, what a set-up takes in such
  // multiplications, and the bytes that are held while it runs.
  private static final int CYCLE_PER_ENTRY = 7;
  private static final int SET_UP_PER_ENTRY = 300;
  private static final int BYTES_PER_ENTRY = 80;

  private final Graph graph;
  private final RunContext context;
  private final List<Level> levels = new ArrayList<>();
  private double[] scales = new double[0];

  /** The correction below the last level, which is zero. */
  private double[] bottom = new double[0];

  /** Prepares for matrices with one unknown at each vertex of a graph. */
  public Multigrid(Graph graph, RunContext context) {
    this.graph = graph;
    this.context = context;
    Capacity.requireHeap(
        "multigrid on " + graph.vertexCount() + " unknowns",
        (long) BYTES_PER_ENTRY * graph.entryCount(),
        "use fewer cells");
  }

  @Override
  public int[] ranks() {
    return IntStream.range(0, graph.vertexCount()).toArray();
  }

  @Override
  public long solveWork() {
    return (long) CYCLE_PER_ENTRY * graph.entryCount();
  }

  @Override
  public double factorCost() {
    return (double) SET_UP_PER_ENTRY * graph.entryCount();
  }

  @Override
  public boolean factor(double[] values) {
    levels.clear();

    scales = RowScales.of(graph, values, context);
    SparseRows matrix = scaled(values);
    double[] divisors = inverseDiagonal(matrix);
    Arrays.setAll(scales, row -> scales[row] * divisors[row]);
    // The last level has no strong coupling, as a single row has none, so smoothing solves it.
    do {
      matrix = addLevel(matrix);
    } while (matrix.rowCount > 0 && levels.size() < MOST_LEVELS);
    bottom = new double[matrix.rowCount];
    return Arrays.stream(scales).allMatch(Double::isFinite);
  }

  @Override
  public void solve(double[] vector) {
    int last = levels.size() - 1;

    double[] top = levels.get(0).given;
    Chunks rows = context.chunks(vector.length);
    rows.forEach(
        (from, to) -> {
          for (int row = from; row < to; row++) {
            top[row] = scales[row] * vector[row];
          }
        });
    for (int i = 0; i < last; i++) {
      levels.get(i).descend(levels.get(i + 1).given);
    }
    for (int i = last; i >= 0; i--) {
      levels.get(i).ascend(i == last ? bottom : levels.get(i + 1).solution);
    }
    double[] result = levels.get(0).solution;
    rows.forEach((from, to) -> System.arraycopy(result, from, vector, from, to - from));
  }

  private SparseRows scaled(double[] values) {
    int[] starts = graph.starts();
    int[] columns = graph.neighbours();
    SparseRows.RowMaker maker =
        (row, entries) -> {
          for (int k = starts[row]; k < starts[row + 1]; k++) {
            if (values[k] != 0 || columns[k] == row) {
              entries.add(columns[k], scales[row] * values[k]);
            }
          }
        };
    return SparseRows.of(scales.length, scales.length, () -> maker, context);
  }

  /** Adds a level for a matrix, and returns the next one's: Pᵀ A P. */
  private SparseRows addLevel(SparseRows matrix) {
    Strength strength = new Strength(matrix, context);
    Splitting splitting = new Splitting(strength, context);
    SparseRows prolongation =
        SparseRows.of(
            matrix.rowCount,
            splitting.coarseCount,
            () -> new Interpolation(strength, splitting),
            context);
    SparseRows restriction = prolongation.transposed();
    SparseRows coarse = SparseRows.product(restriction, matrix, prolongation, context);
    levels.add(new Level(matrix, prolongation, restriction, inverseDiagonal(coarse), context));
    return coarse;
  }

  private static double[] inverseDiagonal(SparseRows matrix) {
    double[] factors = matrix.diagonal();
    for (int row = 0; row < factors.length; row++) {
      factors[row] = factors[row] == 0 ? 0 : 1 / factors[row];
    }
    return factors;
  }
}
