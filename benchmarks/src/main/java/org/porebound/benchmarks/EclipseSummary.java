package org.porebound.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads one value from the summary files that OPM Flow writes: named arrays in Fortran records. */
final class EclipseSummary {
  private static final int NAME = 8;

  private EclipseSummary() {}

  /** Returns a field quantity, such as FOPT, at the last time. */
  static double last(Path base, String keyword) throws IOException {
    String keywords = text(lastArray(Path.of(base + ".SMSPEC"), "KEYWORDS"));
    int index = keywords.indexOf(keyword) / NAME;
    return ByteBuffer.wrap(lastArray(Path.of(base + ".UNSMRY"), "PARAMS")).getFloat(4 * index);
  }

  /**
   * Returns the first record after the last header with this name, which is all of a short array.
   */
  private static byte[] lastArray(Path file, String name) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    byte[] found = new byte[0];
    boolean wanted = false;
    while (bytes.hasRemaining()) {
      byte[] content = new byte[bytes.getInt()];
      bytes.get(content).position(bytes.position() + Integer.BYTES);
      found = wanted ? content : found;
      wanted = text(content).startsWith(name);
    }
    return found;
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
