package org.porebound.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The indices of a loop, cut into consecutive ranges for {@link RunContext#parallel}. The cuts
 * depend on the length alone, so partial sums that are added in the order of the chunks give the
 * same bits on any number of threads. Immutable; get one from {@link RunContext#chunks}.
 */
public final class Chunks {
  private static final int SIZE = 512;

  /** Work on one chunk. It must not read what the work on another chunk writes. */
  @ConsumerType
  @FunctionalInterface
  public interface Task {
    /** Works on the indices from {@code from} up to, but not including, {@code to}. */
    void run(int from, int to);
  }

  /**
   * A {@link Task} with a result.
   *
   * @param <R> what it finds
   */
  @ConsumerType
  @FunctionalInterface
  public interface Query<R> {
    /** Works on the indices from {@code from} up to, but not including, {@code to}. */
    R run(int from, int to);
  }

  private final RunContext context;
  private final int length;

  Chunks(RunContext context, int length) {
    if (length < 0) {
      throw new IllegalArgumentException("expected a length of 0 or more, found " + length);
    }
    this.context = context;
    this.length = length;
  }

  /** Returns the number of chunks. None is empty. */
  public int count() {
    return length == 0 ? 0 : chunkOf(length - 1) + 1;
  }

  /** Returns the number of the chunk that holds an index, counted from 0. */
  public int chunkOf(int index) {
    return index / SIZE;
  }

  /** Runs a task on every chunk, by the rules of {@link RunContext#parallel}. */
  public void forEach(Task task) {
    context.parallel(
        count(),
        chunk -> {
          int from = SIZE * chunk;
          task.run(from, from + Math.min(SIZE, length - from));
        });
  }

  /** Runs a query on every chunk, and returns the results in the order of the chunks. */
  public <R> List<R> map(Query<R> query) {
    List<R> results = new ArrayList<>(Collections.nCopies(count(), null));
    forEach((from, to) -> results.set(chunkOf(from), query.run(from, to)));
    return results;
  }
}
