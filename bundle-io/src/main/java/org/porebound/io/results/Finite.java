package org.porebound.io.results;

import java.io.IOException;

/** Keeps NaN and infinity out of result files. */
final class Finite {
  private Finite() {}

  /** Returns the value, or refuses to write the file. */
  static double require(double value, String file, String quantity, double time)
      throws IOException {
    if (!Double.isFinite(value)) {
      throw new IOException(
          file + " was not written, because " + quantity + " is " + value + " at " + time + " s");
    }
    return value;
  }
}
