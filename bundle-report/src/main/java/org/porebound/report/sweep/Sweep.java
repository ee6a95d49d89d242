package org.porebound.report.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.porebound.api.InputException;
import org.porebound.api.cases.Case;
import org.porebound.api.cases.CaseRunner;
import org.porebound.api.cases.RunMonitor;
import org.porebound.api.cases.RunRecord;
import org.porebound.api.cases.RunRequest;
import org.porebound.api.cases.SweepRunner;
import org.porebound.api.simulation.StepReport;
import org.porebound.report.page.RunView;

/** One sweep under way: threads that each take the next member until none is left. */
final class Sweep {
  private final List<Combination> combinations;
  private final Function<Combination, Case> reader;
  private final CaseRunner runner;
  private final RunRequest request;
  private final Consumer<SweepRunner.Member> finished;
  private final Outcome[] outcomes;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> fatal = new AtomicReference<>();
  private volatile boolean interrupted;

  Sweep(
      List<Combination> combinations,
      Function<Combination, Case> reader,
      CaseRunner runner,
      RunRequest request,
      Consumer<SweepRunner.Member> finished) {
    this.combinations = combinations;
    this.reader = reader;
    this.runner = runner;
    this.request = request;
    this.finished = finished;
    outcomes = new Outcome[combinations.size()];
  }

  /** Runs the members, and returns when no thread is left. */
  List<Outcome> run() {
    int threads = request.threads().orElse(Runtime.getRuntime().availableProcessors());
    if (threads < 1) {
      throw new InputException("threads", "expected at least 1, found " + threads);
    }
    int atOnce = Math.min(threads, outcomes.length);
    List<Thread> workers = new ArrayList<>();
    for (int i = 0; i < atOnce; i++) {
      int share = (threads + i) / atOnce;
      Thread worker = new Thread(() -> work(share), "porebound-sweep-" + i);
      worker.setUncaughtExceptionHandler((thread, thrown) -> fatal.compareAndSet(null, thrown));
      worker.start();
      workers.add(worker);
    }
    workers.forEach(this::await);
    if (fatal.get() != null) {
      throw new IllegalStateException("the sweep stopped: " + fatal.get(), fatal.get());
    }
    return List.of(outcomes);
  }

  /** Tells whether the thread that ran the sweep was interrupted, which cancelled the members. */
  boolean wasInterrupted() {
    return interrupted;
  }

  private void await(Thread worker) {
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
  }

  private void work(int threads) {
    for (int i = next.getAndIncrement(); i < outcomes.length; i = next.getAndIncrement()) {
      outcomes[i] = runMember(combinations.get(i), threads);
      synchronized (this) {
        finished.accept(outcomes[i]);
      }
    }
  }

  private Outcome runMember(Combination combination, int threads) {
    Path folder = request.folder().resolve(combination.name());
    if (isCancelled()) {
      return Outcome.withoutResults(
          combination, folder, RunRecord.Status.INTERRUPTED, "the sweep was stopped before it");
    }
    try {
      Case input = reader.apply(combination);
      RunRequest own =
          RunRequest.into(folder)
              .withResume(request.resume())
              .withThreads(threads)
              .withMonitor(new MemberMonitor(input, folder));
      RunRecord run = runner.run(input, own);
      return new Outcome(
          combination,
          folder,
          run.status(),
          run.failure().map(Throwable::getMessage),
          RunView.of(input, run, folder, outcomes.length));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      String why = e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString();
      return Outcome.withoutResults(combination, folder, RunRecord.Status.FAILED, why);
    }
  }

  private synchronized boolean isCancelled() {
    return interrupted || fatal.get() != null || request.monitor().isCancelled();
  }

  private final class MemberMonitor implements RunMonitor {
    private final Case input;
    private final Path folder;
    private boolean saved;

    MemberMonitor(Case input, Path folder) {
      this.input = input;
      this.folder = folder;
    }

    // Saved only now that the run holds its folder, so that a run which is refused leaves the case
    // that belongs to the results there.
    @Override
    public void progress(StepReport step) {
      if (!saved) {
        saved = true;
        try {
          StandaloneCase.write(input, folder);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }

    @Override
    public void warning(String message) {
      synchronized (Sweep.this) {
        request.monitor().warning(folder.getFileName() + ": " + message);
      }
    }

    @Override
    public boolean isCancelled() {
      return Sweep.this.isCancelled();
    }
  }
}
