package org.porebound.solver.multigrid;

import org.porebound.api.RunContext;

/** Cuts rows into runs that threads take at once. The cuts depend on the number of rows alone. */
final class Runs {
  private static final int LEAST_ROWS = 2000;
  private static final int ROWS_WHEN_LARGE = 30_000;
  private static final int FEW = 8;

  final int count;
  private final int rows;
  private final RunContext context;

  /** Work on the rows of one run. */
  @FunctionalInterface
  interface Task {
    void run(int run, int from, int to);
  }

  Runs(int rows, RunContext context) {
    this.rows = rows;
    this.context = context;
    int fitting = Math.max(1, Math.min(FEW, rows / LEAST_ROWS));
    count = Integer.highestOneBit(Math.max(fitting, rows / ROWS_WHEN_LARGE));
  }

  void forEach(Task task) {
    context.parallel(count, run -> task.run(run, start(run), start(run + 1)));
  }

  private int start(int run) {
    return (int) ((long) rows * run / count);
  }
}
