package org.porebound.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.porebound.api.RunContext;

/** Cuts the cells into runs of a fixed length, so that sums do not depend on the thread count. */
final class Chunks {
  private static final int CELLS = 512;

  /**
   * Work on the cells from one up to another.
   *
   * @param <R> what it finds
   */
  @FunctionalInterface
  interface Task<R> {
    R on(int from, int to);
  }

  private final RunContext context;
  private final int cellCount;

  Chunks(RunContext context, int cellCount) {
    this.context = context;
    this.cellCount = cellCount;
  }

  /** Runs a task on every chunk, and returns the results in the order of the cells. */
  <R> List<R> map(Task<R> task) {
    List<R> results = new ArrayList<>(Collections.nCopies((cellCount + CELLS - 1) / CELLS, null));
    context.parallel(
        results.size(),
        i -> results.set(i, task.on(CELLS * i, Math.min(cellCount, CELLS * (i + 1)))));
    return results;
  }
}
