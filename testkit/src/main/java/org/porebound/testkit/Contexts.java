package org.porebound.testkit;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.porebound.api.RunContext;

/** Two ways to run the same tasks, which must give the same bits. Neither minds warnings. */
final class Contexts {
  static final RunContext IN_ORDER = RunContext.serial(warning -> {});

  static final RunContext BACKWARDS_AT_ONCE =
      new RunContext() {
        @Override
        public void parallel(int taskCount, IntConsumer task) {
          IntStream.range(0, taskCount).parallel().forEach(i -> task.accept(taskCount - 1 - i));
        }

        @Override
        public void warn(String message) {}
      };

  private Contexts() {}
}
