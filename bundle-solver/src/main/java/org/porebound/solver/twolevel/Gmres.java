package org.porebound.solver.twolevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.porebound.api.Chunks;
import org.porebound.api.RunContext;
import org.porebound.api.solver.BlockMatrix;

/**
 * Restarted GMRES, preconditioned from the right, with the preconditioned vectors kept (Saad's
 * flexible form), since a solve takes few iterations and one more application would be a large
 * share. Basis vectors are stored unnormalised, which saves a pass over each.
 */
final class Gmres {

  private static final int LONGEST_CYCLE = 60;
  private static final int SHORTEST_CYCLE = 8;

  /** Cycles are shortened so that their vectors hold no more numbers than this. */
  private static final long VECTOR_BUDGET = 100_000_000;

  /**
   * On a very large system a solve starts with short cycles, and goes on with them while each gains
   * this.
   */
  private static final double ENOUGH_GAIN = 3;

  private static final int FIRST_CYCLE = 5;
  private static final int VERY_LARGE = 1_000_000;

  /** Below this, rounding may part the estimated residual from the true one. */
  private static final double TRUSTED_REDUCTION = 1e-6;

  private final Operator matrix;
  private final int block;
  private final Preconditioner preconditioner;
  private final Chunks rows;
  private final int size;
  private final int cycle;
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> directions = new ArrayList<>();
  private final double[] norms;
  private final double[] coefficients;
  private final double[][] partialSums;
  private final LeastSquares leastSquares;
  private int iterations;
  private double reduction;

  /** Takes the number of iterations between restarts. */
  Gmres(Operator matrix, Preconditioner preconditioner, int cycle, RunContext context) {
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    block = matrix.blockSize();
    rows = context.chunks(matrix.blockRowCount());
    size = block * matrix.blockRowCount();
    this.cycle = cycle;
    norms = new double[cycle + 1];
    coefficients = new double[cycle + 1];
    partialSums = new double[rows.count()][cycle + 1];
    leastSquares = new LeastSquares(cycle);
  }

  /** Returns the cycle whose vectors keep to a fixed budget. */
  static int usualCycle(BlockMatrix matrix) {
    return cycleWithin(VECTOR_BUDGET, matrix);
  }

  /** Returns the cycle whose vectors take little more than a large matrix does. */
  static int leanCycle(BlockMatrix matrix) {
    return cycleWithin(Math.max(VECTOR_BUDGET / 4, 3L * matrix.values().length / 2), matrix);
  }

  private static int cycleWithin(long numbers, BlockMatrix matrix) {
    return (int) Math.max(SHORTEST_CYCLE, Math.min(LONGEST_CYCLE, numbers / (2L * matrix.size())));
  }

  int iterations() {
    return iterations;
  }

  /** Returns the last solve's residual over its right-hand side. */
  double reduction() {
    return reduction;
  }

  /** Solves from zero, and tells whether the residual fell to the tolerance. */
  boolean solve(double[] rightHandSide, double[] solution, double tolerance, int maxIterations) {
    iterations = 0;
    double initial = start(rightHandSide, solution, true);
    double residual = initial;
    int length = size < VERY_LARGE ? cycle : Math.min(cycle, FIRST_CYCLE);
    while (residual > tolerance * initial && iterations < maxIterations) {
      double before = residual;
      residual = runCycle(length, solution, tolerance * initial, maxIterations);
      length = ENOUGH_GAIN * residual < before ? length : Math.min(cycle, 2 * length);
      if (residual > tolerance * initial || tolerance < TRUSTED_REDUCTION) {
        residual = start(rightHandSide, solution, false);
      }
    }
    reduction = residual / initial;
    return residual <= tolerance * initial && Double.isFinite(residual);
  }

  /** Puts b − A x first in the basis, and returns its norm. */
  private double start(double[] rightHandSide, double[] solution, boolean fromZero) {
    double[] residual = vector(basis, 0);
    rows.forEach(
        (fromRow, toRow) -> {
          int from = block * fromRow;
          int to = block * toRow;
          if (fromZero) {
            Arrays.fill(solution, from, to, 0);
            System.arraycopy(rightHandSide, from, residual, from, to - from);
          } else {
            matrix.multiply(fromRow, toRow, solution, residual);
            for (int i = from; i < to; i++) {
              residual[i] = rightHandSide[i] - residual[i];
            }
          }
          partialSums[rows.chunkOf(fromRow)][0] = dot(residual, residual, from, to);
        });
    norms[0] = Math.sqrt(sum(0));
    return norms[0];
  }

  private double runCycle(int length, double[] solution, double target, int maxIterations) {
    leastSquares.start(norms[0]);
    double residual = norms[0];
    int steps = 0;
    while (steps < length && residual > target && iterations < maxIterations) {
      preconditioner.apply(basis.get(steps), vector(directions, steps));
      residual = leastSquares.addColumn(steps, extendBasis(steps));
      steps++;
      iterations++;
    }
    leastSquares.solve(steps, coefficients);
    for (int i = 0; i < steps; i++) {
      coefficients[i] /= norms[i];
    }
    int count = steps;
    rows.forEach((from, to) -> addCombination(directions, count, solution, from, to));
    return residual;
  }

  /** Orthogonalises A z against the basis, and returns that column of the Hessenberg matrix. */
  private double[] extendBasis(int step) {
    double[] direction = directions.get(step);
    double[] next = vector(basis, step + 1);
    rows.forEach(
        (from, to) -> {
          matrix.multiply(from, to, direction, next);
          for (int i = 0; i <= step; i++) {
            partialSums[rows.chunkOf(from)][i] = dot(basis.get(i), next, block * from, block * to);
          }
        });
    double[] column = leastSquares.column(step);
    for (int i = 0; i <= step; i++) {
      double along = sum(i) / norms[i];
      column[i] = along / norms[step];
      coefficients[i] = -along / norms[i];
    }
    rows.forEach(
        (from, to) -> {
          addCombination(basis, step + 1, next, from, to);
          partialSums[rows.chunkOf(from)][0] = dot(next, next, block * from, block * to);
        });
    norms[step + 1] = Math.sqrt(sum(0));
    column[step + 1] = norms[step + 1] / norms[step];
    return column;
  }

  private void addCombination(List<double[]> vectors, int count, double[] y, int from, int to) {
    for (int k = 0; k < count; k++) {
      addMultiple(coefficients[k], vectors.get(k), y, block * from, block * to);
    }
  }

  private static void addMultiple(double factor, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  // Separate sums let the additions overlap.
  private static double dot(double[] x, double[] y, int from, int to) {
    int rest = (to - from) % 4;
    double a = 0;
    for (int i = from; i < from + rest; i++) {
      a += x[i] * y[i];
    }
    double b = 0;
    for (int i = from + rest; i < to; i += 4) {
      a += x[i] * y[i] + x[i + 1] * y[i + 1];
      b += x[i + 2] * y[i + 2] + x[i + 3] * y[i + 3];
    }
    return a + b;
  }

  private double sum(int index) {
    double sum = 0;
    for (double[] partial : partialSums) {
      sum += partial[index];
    }
    return sum;
  }

  /** Vectors are made when first needed: most runs never need a whole cycle. */
  private double[] vector(List<double[]> vectors, int index) {
    if (index == vectors.size()) {
      vectors.add(new double[size]);
    }
    return vectors.get(index);
  }
}
