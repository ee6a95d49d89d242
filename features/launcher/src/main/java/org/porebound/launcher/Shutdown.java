package org.porebound.launcher;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.porebound.commands.ExitStatus;

/** Turns SIGINT and SIGTERM into a request to stop, and holds the JVM until a run has done so. */
final class Shutdown {
  private static final long PATIENCE_SECONDS = 120;

  private final PrintWriter err;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean heeded;
  private volatile boolean requested;
  private volatile int status = ExitStatus.OTHER;

  Shutdown(PrintWriter err) {
    this.err = err;
  }

  /** Listens for signals. The clean-up is for work that cannot be asked to stop. */
  void guard(Runnable cleanUp) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> onExit(cleanUp), "porebound-shutdown"));
  }

  BooleanSupplier requests() {
    heeded = true;
    return () -> requested;
  }

  void finished(int exitStatus) {
    status = exitStatus;
    finished.countDown();
  }

  private void onExit(Runnable cleanUp) {
    if (finished.getCount() == 0) {
      return;
    }
    requested = true;
    try {
      if (!heeded || !finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        err.println("interrupted");
        // The work goes on for a moment, and would complain that its services are gone.
        err.close();
        cleanUp.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      // Left alone, the JVM would exit with 128 plus the signal's number.
      Runtime.getRuntime().halt(status);
    }
  }
}
