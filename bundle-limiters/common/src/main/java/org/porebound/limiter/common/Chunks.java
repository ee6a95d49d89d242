package org.porebound.limiter.common;

import org.porebound.api.RunContext;

/** Splits a loop into tasks whose size does not depend on the number of threads. */
public final class Chunks {
  private static final int SIZE = 512;

  /** The body of a loop over {@code from} up to, but not including, {@code to}. */
  @FunctionalInterface
  public interface Loop {
    void run(int from, int to);
  }

  private Chunks() {}

  /** Runs a loop over 0 to {@code count - 1}, in which no turn reads what another writes. */
  public static void run(RunContext context, int count, Loop loop) {
    if (count <= SIZE) {
      loop.run(0, count);
    } else {
      context.parallel(
          (count + SIZE - 1) / SIZE,
          chunk -> loop.run(chunk * SIZE, Math.min(count, (chunk + 1) * SIZE)));
    }
  }
}
