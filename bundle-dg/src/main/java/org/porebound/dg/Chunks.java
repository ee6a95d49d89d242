package org.porebound.dg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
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

  /** Sorts items into the chunks of their indices. */
  <T> List<List<T>> group(List<T> items, ToIntFunction<T> index) {
    List<List<T>> groups = new ArrayList<>();
    for (int chunk = 0; chunk < count(); chunk++) {
      groups.add(new ArrayList<>());
    }
    items.forEach(item -> groups.get(index.applyAsInt(item) / SIZE).add(item));
    return groups;
  }

  void forEach(Task task) {
    context.parallel(
        count(), chunk -> task.run(chunk, chunk * SIZE, Math.min(length, (chunk + 1) * SIZE)));
  }
}
