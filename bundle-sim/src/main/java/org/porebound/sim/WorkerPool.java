package org.porebound.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.porebound.api.RunContext;

/**
 * The threads of one run, the caller's among them.
 *
 * <p>A step forks hundreds of times for well under a millisecond each, which is about what it takes
 * to wake a thread. So helpers spin briefly before they sleep, and the caller never waits for a
 * helper that has not started on a task.
 */
final class WorkerPool implements AutoCloseable {
  private static final long SPIN_NANOS = 200_000;

  private final int helperCount;
  private final List<Thread> helpers = new ArrayList<>();
  private volatile Batch batch = new Batch(0, task -> {});
  private volatile boolean closed;

  WorkerPool(int threads) {
    helperCount = threads - 1;
  }

  /** Runs the tasks as {@link RunContext#parallel} says. */
  void run(int taskCount, IntConsumer task) {
    if (taskCount <= 1 || helperCount == 0 || closed) {
      for (int i = 0; i < taskCount; i++) {
        task.accept(i);
      }
      return;
    }
    Batch started = new Batch(taskCount, task);
    batch = started;
    wake(Math.min(helperCount, taskCount - 1));
    started.work();
    started.await();
  }

  // Synchronized with close(), which a stopping bundle calls from a thread of its own.
  private synchronized void wake(int wanted) {
    for (int i = 0; i < wanted && !closed; i++) {
      if (i == helpers.size()) {
        Thread helper = new Thread(this::help, "porebound-worker-" + (i + 1));
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
      }
      LockSupport.unpark(helpers.get(i));
    }
  }

  private void help() {
    long idleSince = System.nanoTime();
    while (!closed) {
      if (batch.work()) {
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
        idleSince = System.nanoTime();
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
    helpers.forEach(helper -> Waiting.uninterruptibly(helper::join));
  }

  private static final class Batch {
    private final int taskCount;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Batch(int taskCount, IntConsumer task) {
      this.taskCount = taskCount;
      this.task = task;
    }

    /** Takes tasks until none is left, and tells whether there was any. */
    boolean work() {
      if (next.get() >= taskCount) {
        return false;
      }
      for (int i = next.getAndIncrement(); i < taskCount; i = next.getAndIncrement()) {
        try {
          task.accept(i);
        } catch (RuntimeException | Error thrown) {
          failure = thrown;
        } finally {
          done.incrementAndGet();
        }
      }
      return true;
    }

    void await() {
      long since = System.nanoTime();
      while (done.get() < taskCount) {
        if (System.nanoTime() - since < SPIN_NANOS) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(SPIN_NANOS / 10);
        }
      }
      Throwable thrown = failure;
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
    }
  }
}
