package org.porebound.commands;

import java.util.function.BooleanSupplier;
import org.porebound.api.cases.RunMonitor;
import org.porebound.api.simulation.StepReport;

/** Stands for the user during a run: shows progress and warnings, and passes on a stop. */
final class Monitor implements RunMonitor {
  private final Commands shell;
  private final Progress progress;
  private final BooleanSupplier stopRequested;

  /** Makes a monitor that shows no progress. */
  Monitor(Commands shell) {
    this(shell, new Progress(shell.err, Progress.Style.NONE, 0, System::nanoTime));
  }

  Monitor(Commands shell, Progress progress) {
    this.shell = shell;
    this.progress = progress;
    this.stopRequested = shell.host.stopRequests();
  }

  @Override
  public void progress(StepReport step) {
    progress.reached(step.index(), step.time());
  }

  @Override
  public void warning(String message) {
    progress.erase();
    shell.warn(message);
  }

  @Override
  public boolean isCancelled() {
    return stopRequested.getAsBoolean();
  }
}
