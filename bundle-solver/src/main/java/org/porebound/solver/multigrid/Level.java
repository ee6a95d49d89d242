package org.porebound.solver.multigrid;

import java.util.Arrays;
import org.porebound.api.RunContext;

/**
 * One level of a cycle that smooths on the way up alone. Smoothing on the way down as well would
 * nearly double the work, and save few iterations. Each row is divided by its diagonal, so that A x
 * = b reads x = f + C x.
 *
 * <p>Entries have single precision. In a closed reservoir the solution may be a huge constant, so
 * they are rounded in such a way that the sum of each row keeps its digits.
 */
final class Level {
  /** Weights are multiples of one over this, which single precision holds exactly. */
  private static final double WEIGHT_STEPS = 0x1p22;

  /** The level's right-hand side, divided by the diagonal. */
  final double[] given;

  final double[] solution;

  /** The next level's solution, interpolated. */
  private final double[] rough;

  private final Runs runs;
  private final Runs coarseRuns;

  // By run.
  private final GaussSeidel[] sweeps;
  private final Couplings[] prolongations;
  private final Couplings[] restrictions;

  /**
   * Takes the matrices over, and overwrites them. Each row of the first must hold its diagonal.
   *
   * @param coarseScales the factor on each row of the next level's right-hand side
   */
  Level(
      SparseRows matrix,
      SparseRows prolongation,
      SparseRows restriction,
      double[] coarseScales,
      RunContext context) {
    given = new double[matrix.rowCount];
    solution = new double[given.length];
    rough = new double[given.length];
    runs = new Runs(matrix.rowCount, context);
    coarseRuns = new Runs(restriction.rowCount, context);
    sweeps = new GaussSeidel[runs.count];
    prolongations = new Couplings[runs.count];
    restrictions = new Couplings[coarseRuns.count];
    double[] diagonal = matrix.diagonal();
    GaussSeidel.Scratch scratch = new GaussSeidel.Scratch(matrix);
    int[] ends = prolongation.ends();
    runs.forEach(
        (run, from, to) -> {
          for (int row = from; row < to; row++) {
            divide(matrix, row, diagonal[row]);
          }
          sweeps[run] = new GaussSeidel(matrix, from, to, scratch);
          prolongations[run] = Couplings.ofRows(prolongation, from, to, ends);
        });
    int[] coarseEnds = restriction.ends();
    coarseRuns.forEach(
        (run, from, to) -> {
          for (int row = from; row < to; row++) {
            for (int k = restriction.starts[row]; k < coarseEnds[row]; k++) {
              restriction.values[k] *= coarseScales[row] * diagonal[restriction.columns[k]];
            }
          }
          restrictions[run] = Couplings.ofRows(restriction, from, to, coarseEnds);
        });
  }

  /** Rounds the weights of a row of interpolation, so that those which sum to one still do. */
  static void roundWeights(double[] weights, int from, int to) {
    double sum = 0;
    double roundedSum = 0;
    for (int i = from; i < to; i++) {
      sum += weights[i];
      weights[i] = Math.rint(sum * WEIGHT_STEPS) / WEIGHT_STEPS - roundedSum;
      roundedSum += weights[i];
    }
  }

  void descend(double[] coarseGiven) {
    coarseRuns.forEach(
        (run, from, to) -> {
          Arrays.fill(coarseGiven, from, to, 0);
          restrictions[run].addProduct(given, coarseGiven);
        });
  }

  /** Interpolates the next level's solution, and smooths it. */
  void ascend(double[] coarseSolution) {
    runs.forEach(
        (run, from, to) -> {
          Arrays.fill(rough, from, to, 0);
          prolongations[run].addProduct(coarseSolution, rough);
        });
    runs.forEach((run, from, to) -> sweeps[run].sweep(given, rough, solution));
  }

  /** Turns a row of A into one of C, with what rounding takes from the others on its diagonal. */
  private static void divide(SparseRows matrix, int row, double diagonal) {
    double factor = diagonal == 0 ? 0 : -1 / diagonal;
    double rest = 0;
    int own = 0;
    for (int k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) {
      if (matrix.columns[k] == row) {
        own = k;
      } else {
        matrix.values[k] *= factor;
        rest += matrix.values[k] - (float) matrix.values[k];
      }
    }
    matrix.values[own] = rest;
  }
}
