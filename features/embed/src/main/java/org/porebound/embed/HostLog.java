package org.porebound.embed;

import java.lang.System.Logger.Level;
import org.apache.felix.framework.Logger;
import org.jspecify.annotations.Nullable;

/** Sends Felix's errors to the host's log, where Felix would print them. */
final class HostLog extends Logger {
  static void warn(String message) {
    log().log(Level.WARNING, message);
  }

  @Override
  protected void doLogOut(int level, String message, @Nullable Throwable cause) {
    log().log(Level.WARNING, message, cause);
  }

  // Looked up at each use: starting a logging system takes time, and most runs log nothing.
  private static System.Logger log() {
    return System.getLogger("org.porebound.embed");
  }
}
