package org.porebound.api;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** What a run lends to the services that work for it: its threads, and its user's ear. */
@ProviderType
public interface RunContext {
  /**
   * Runs tasks {@code 0} to {@code taskCount - 1}, in any order and maybe at once, and returns when
   * all are done. If tasks throw, one of their exceptions is rethrown. Calls may not nest.
   *
   * <p>The number of threads is hidden on purpose: split work by the size of the problem, and add
   * partial sums in task order, and results are the same bit for bit on any machine size.
   */
  void parallel(int taskCount, IntConsumer task);

  /**
   * Returns the indices {@code 0} to {@code length - 1}, split into tasks by their number alone.
   */
  default Chunks chunks(int length) {
    return new Chunks(this, length);
  }

  /** Tells the user of something that does not stop the run. Call it outside parallel tasks. */
  void warn(String message);

  /** Returns a context that runs tasks on the calling thread, for using a service on its own. */
  static RunContext serial(Consumer<String> warnings) {
    return new RunContext() {
      @Override
      public void parallel(int taskCount, IntConsumer task) {
        for (int i = 0; i < taskCount; i++) {
          task.accept(i);
        }
      }

      @Override
      public void warn(String message) {
        warnings.accept(message);
      }
    };
  }
}
