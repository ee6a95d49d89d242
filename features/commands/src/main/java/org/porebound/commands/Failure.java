package org.porebound.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import org.porebound.api.InputError;
import org.porebound.api.InputException;
import org.porebound.api.simulation.SimulationException;

/** What a user is told of an exception, and the exit status that goes with it. */
record Failure(int status, List<String> messages) {
  private static final long MEGABYTE = 1 << 20;

  static Failure of(Throwable cause) {
    if (cause instanceof InputException input) {
      return new Failure(
          ExitStatus.WRONG_INPUT, input.errors().stream().map(InputError::toString).toList());
    }
    if (ranOutOfMemory(cause)) {
      return other(
          "out of memory, with a heap of "
              + Runtime.getRuntime().maxMemory() / MEGABYTE
              + " MB. Use fewer cells, or raise the limit, as in POREBOUND_JAVA_OPTS=-Xmx16g");
    }
    if (cause instanceof SimulationException stop) {
      return new Failure(ExitStatus.of(stop), List.of(messageOf(stop)));
    }
    if (cause instanceof IOException || cause instanceof UncheckedIOException) {
      return other(messageOf(cause) + unspokenCause(cause));
    }
    return other(cause + " (--debug shows where)");
  }

  private static boolean ranOutOfMemory(Throwable failure) {
    return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
  }

  /** The message of these exceptions is a bare path. */
  private static String unspokenCause(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return ": permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return ": no such file or folder";
    }
    return failure instanceof FileAlreadyExistsException ? ": a file is in the way" : "";
  }

  private static String messageOf(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  private static Failure other(String message) {
    return new Failure(ExitStatus.OTHER, List.of(message));
  }
}
