package org.porebound.api.cases;

import java.nio.file.Path;
import java.util.OptionalInt;

/** Where and how to run a case. Immutable. */
public final class RunRequest {
  private final Path folder;
  private boolean resume;
  private OptionalInt threads = OptionalInt.empty();
  private RunMonitor monitor = new RunMonitor() {};

  private RunRequest(Path folder) {
    this.folder = folder;
  }

  /** Returns a request for a new run into a folder, which is made if need be. */
  public static RunRequest into(Path folder) {
    return new RunRequest(folder);
  }

  /** Returns this request, going on from the folder's last checkpoint or not. */
  public RunRequest withResume(boolean value) {
    RunRequest request = copy();
    request.resume = value;
    return request;
  }

  /** Returns this request with a number of threads. */
  public RunRequest withThreads(int count) {
    RunRequest request = copy();
    request.threads = OptionalInt.of(count);
    return request;
  }

  /** Returns this request with a monitor. */
  public RunRequest withMonitor(RunMonitor value) {
    RunRequest request = copy();
    request.monitor = value;
    return request;
  }

  /** Returns the result folder. */
  public Path folder() {
    return folder;
  }

  /** Tells whether to go on from the last checkpoint. */
  public boolean resume() {
    return resume;
  }

  /** Returns the number of threads, if it is not to be the case's own. */
  public OptionalInt threads() {
    return threads;
  }

  /** Returns the monitor; by default, one that does nothing. */
  public RunMonitor monitor() {
    return monitor;
  }

  private RunRequest copy() {
    RunRequest copy = new RunRequest(folder);
    copy.resume = resume;
    copy.threads = threads;
    copy.monitor = monitor;
    return copy;
  }
}
