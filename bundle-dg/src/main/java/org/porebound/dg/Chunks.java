package org.porebound.dg;

import org.porebound.api.RunContext;

/** Splits a range into parallel tasks by its length alone, so that sums keep their order. */
record Chunks(int length, RunContext context) {
  private static final int SIZE = 512;

  interface Task {
    void run(int chunk, int from, int to);
  }

  int count() {
    return (length + SIZE - 1) / SIZE;
  }

  void forEach(Task task) {
    context.parallel(
        count(), chunk -> task.run(chunk, chunk * SIZE, Math.min(length, (chunk + 1) * SIZE)));
  }
}
