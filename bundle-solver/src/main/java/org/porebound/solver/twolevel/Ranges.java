package org.porebound.solver.twolevel;

import org.porebound.api.RunContext;

/** Splits a range into parallel tasks by its length alone, so that sums keep their order. */
record Ranges(int length, RunContext context) {
  private static final int SIZE = 512;

  interface Task {
    void run(int index, int from, int to);
  }

  int count() {
    return (length + SIZE - 1) / SIZE;
  }

  void forEach(Task task) {
    context.parallel(
        count(), index -> task.run(index, index * SIZE, Math.min(length, (index + 1) * SIZE)));
  }
}
